// Each statement that ends in a comment must give one error, which has the comment's words in it.
import * as h from 'hamcrest-ts';
import { assertThat } from 'hamcrest-ts';

interface Order {
  id: number;
  role: 'admin' | 'guest';
  note?: string;
  lines: { sku: string; price: number; tags: Set<string> }[];
  ship: { city: string; zip: string | null; at: Date };
  totals: Map<string, number>;
}

declare const n: number, order: Order, page: { data: number[] }, send: (to: string, order: Order) => number;
declare const count: Promise<number>, job: { s: 'wait'; d: undefined } | { s: 'ok'; d: string[] };
declare const isOk: () => h.Matcher<Iterable<never> & { isOk(): boolean }>;

export async function simple() {
  assertThat(n, h.startsWith('a')); // the actual value is number, but the matcher wants string
  assertThat('why', n, h.is('a')); // the actual value is number, but the matcher wants string
  assertThat(order.role, h.is('root')); // 'admin'
  assertThat(order.note, h.isInteger()); // but the matcher wants number
  assertThat(count, h.equalTo(1)); // is a promise, but the matcher wants number
  assertThat(n, h.hasItem(1)); // is number, but the matcher wants a collection
  assertThat(n, isOk()); // is number, but the matcher wants an object
  assertThat(n, h.wasCalled()); // a spy
  assertThat(n, h.both(h.greaterThan(1)).and('a')); // wants both
  assertThat(document.querySelector('.a')!, h.equalTo(42)); // is a DOM node, but the matcher wants number
  assertThat(page, h.hasProperty('data', h.everyItem(h.startsWith('a')))); // .data[number] is number, but the matcher wants string
  h.assertSoftly((assertThat) => assertThat(n, h.emptyString())); // is number, but the matcher wants string
  await h.eventually(() => count, h.emptyString()); // is number, but the matcher wants string
  await h.consistently(() => n, h.emptyString(), { duration: 1 }); // is number, but the matcher wants string
  await h.promiseThat(count, h.fulfilled('a')); // .value is number, but the matcher wants string
  await h.promiseThat('why', count, h.equalTo(1)); // is the result of a promise, but the matcher wants number
  await h.promiseThat(n, h.fulfilled()); // a promise that was not awaited
  assertThat(order, h.having('id', (one) => one.id, 'a')); // is number, but the matcher wants string
}

declare function isOrder(value: unknown): value is Order;

export abstract class WithNoType extends h.TypeSafeMatcher<Order> {
  constructor() {
    super(); // super(satisfies('an invoice', isInvoice))
  }
}

export function nested() {
  abstract class WithGuard extends h.TypeSafeDiagnosingMatcher<Order> {
    constructor() {
      super(isOrder); // super(satisfies('an invoice', isInvoice))
    }
  }
  abstract class WithWrapper extends h.TypeSafeMatcher<string> {
    constructor() {
      super(String); // super('string')
    }
  }
  void [WithGuard, WithWrapper];
  assertThat(order, h.hasProperty('lnes')); // .lnes is not in the type of the actual value
  assertThat(order, h.hasProperties({ id: 1, role: 'root' })); // .role is '
  assertThat(order, h.hasDeepProperties({ id: 1, ship: { city: 'a', zip: 150 } })); // .ship.zip is
  assertThat(order, h.hasDeepProperties({ ship: { town: 'a' } })); // .ship.town is not in the type of .ship
  assertThat(order, h.equalTo({ ...order, ship: { ...order.ship, at: '2020' } })); // .ship.at is Date, but the matcher wants string
  assertThat([order], h.hasItem(h.hasProperty('lines', h.hasItem(h.hasProperties({ tags: h.hasItem(1) }))))); // [number].lines[number].tags[number] is string, but the matcher wants number
  assertThat(order, h.allOf(h.hasProperty('id', 1), h.hasProperty('lines', [{ sku: 'a', price: '1' }]))); // .lines[0].price is number, but the matcher wants string
  assertThat(order, h.hasProperty('totals', h.hasEntry('a', 'b'))); // .totals.get(…) is number, but the matcher wants string
  assertThat(job, h.hasDeepProperties({ s: 'ok', d: [1] })); // .d[0] is string, but the matcher wants number
  assertThat(send, h.wasCalledWith('a', h.hasProperty('id', 'a'))); // (arguments)[1].id is number, but the matcher wants string
  assertThat(order, h.not(h.hasProperty('password'))); // use hasKey
  assertThat(() => order, h.returns(h.hasProperty('id', 'a'))); // (returned).id is number, but the matcher wants string
}
