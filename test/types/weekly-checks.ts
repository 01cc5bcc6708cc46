import { expectTypeOf } from 'expect-type';
import * as h from 'hamcrest-ts';
import { assertThat, type Matcher, type ValueOrMatcher } from 'hamcrest-ts';
import type { Observable, Subject } from 'rxjs';

type Result = { ok: true; value: number } | { ok: false; error: string };
type Shape = { kind: 'dot' } | { kind: 'box'; side: number };
interface User { name: string; age: number }
declare class BillingError extends Error { code: string }
declare const run: () => void, pending: Promise<number>, users: User[], results: Result[], unknownValue: unknown;

export async function errors() {
  expectTypeOf(h.assertThrows(run, BillingError, /card/)).toEqualTypeOf<BillingError>();
  expectTypeOf(h.assertThrows(run, RangeError)).toEqualTypeOf<RangeError>();
  expectTypeOf(h.assertThrows(run, h.allOf(h.instanceOf(BillingError), h.hasMessage('no')))).toEqualTypeOf<BillingError>();
  expectTypeOf(h.assertThrows(run)).toBeUnknown();
  expectTypeOf(h.assertThrows(run, /card/)).toBeUnknown();
  expectTypeOf(h.assertThrows(run, h.hasProperties({ code: 1 }))).toBeUnknown();
  expectTypeOf(await h.assertRejects(pending, BillingError)).toEqualTypeOf<BillingError>();
  expectTypeOf(await h.assertRejects(() => pending, h.isString())).toBeString();
  expectTypeOf(await h.assertRejects(pending)).toBeUnknown();
  // @ts-expect-error
  h.assertThrows(RangeError, run);
  // @ts-expect-error
  h.assertThrows(run, 'card');
  // @ts-expect-error
  h.assertThrows(pending);
  // @ts-expect-error
  await h.assertRejects(await pending);
}

export function oneItem(mixed: Set<string | number>, maybe: User[] | undefined) {
  expectTypeOf(h.assertOneItem(users)).toEqualTypeOf<User>();
  expectTypeOf(h.assertOneItem(maybe)).toEqualTypeOf<User>();
  expectTypeOf(h.assertOneItem(users, h.satisfies('old', (user) => user.age > 99))).toEqualTypeOf<User>();
  expectTypeOf(h.assertOneItem(users, h.hasProperty('age', h.greaterThan(1)))).toEqualTypeOf<User>();
  expectTypeOf(h.assertOneItem(users, { name: 'Ann', age: h.anything() })).toEqualTypeOf<User>();
  expectTypeOf(h.assertOneItem(mixed, h.isString())).toBeString();
  expectTypeOf(h.assertOneItem(results, h.isVariant({ ok: false })).error).toBeString();
  expectTypeOf(h.assertOneItem(unknownValue, h.isNumber())).toBeNumber();
  h.assertOneItem([1, undefined], undefined);
  // @ts-expect-error
  h.assertOneItem(users, h.startsWith('A'));
  // @ts-expect-error
  h.assertOneItem(users, h.hasProperty('nmae'));
  // @ts-expect-error
  h.assertOneItem('text');
  // @ts-expect-error
  h.assertOneItem(Promise.resolve(users));
}

export const onlyItem = <T>(items: T[], item: ValueOrMatcher<T>) => h.assertOneItem(items, item);
export const streamed = <T>(source: AsyncIterable<T>, matcher: Matcher<T[]>) => h.streamThat(source, matcher);

export function variants(result: Result, other: Result, shape: Shape, another: Shape) {
  assertThat(result, h.isVariant({ ok: true }));
  expectTypeOf(result.value).toBeNumber();
  // @ts-expect-error
  void result.error;
  // @ts-expect-error
  assertThat(another, h.isVariant({ kind: 'bxo' }));
  // @ts-expect-error
  assertThat(other, h.isVariant({ okay: true }));
  // @ts-expect-error
  h.isVariant({ ok: h.isTrue() });
  assertThat(shape, h.isVariant({ kind: 'box' }));
  expectTypeOf(shape.side).toBeNumber();
}

export function calls(send: (to: string, user: User) => void, spied: { mock: { calls: [string, number][] } }) {
  assertThat(send, h.hasCalls([['a', users[0]], [h.startsWith('b'), h.hasProperty('age', 1)]]));
  assertThat(send, h.hasCalls(h.everyItem(h.satisfies('to an adult', ([, user]) => user.age > 17))));
  assertThat(send, h.allOf(h.hasCalls([]), h.hasCalls(h.hasSize(0))));
  assertThat(send, h.not(h.hasCalls(h.containsAnywhere(h.hasKey('pin')))));
  assertThat(spied, h.hasCalls(h.hasItem(h.startsWithItems('delete'))));
  assertThat(spied, h.hasCalls(h.containsInAnyOrder(['a', 1], ['b', 2])));
  // @ts-expect-error
  assertThat(send, h.hasCalls([[1, users[0]]]));
  // @ts-expect-error
  assertThat(spied, h.hasCalls([['a', 'b']]));
  // @ts-expect-error
  assertThat(spied, h.hasCalls(h.hasItem(h.startsWithItems(true))));
  // @ts-expect-error
  assertThat(users, h.hasCalls([]));
}

export function texts(text: string, url: URL) {
  assertThat({ at: text }, h.hasProperty('at', h.parsesAsDate(h.between(new Date(0), new Date()))));
  assertThat(text, h.parsesAsDate(h.satisfies('in 2024', (date) => date.getFullYear() === 2024)));
  assertThat(url, h.hasUrlParts({ pathname: h.endsWith('/a'), query: { a: '1', b: ['1', h.anything()], c: h.hasItem('1') } }));
  assertThat(text, h.hasUrlParts({ query: h.hasProperties({ page: '2' }) }));
  assertThat(text, h.hasUrlParts({ query: h.allOf(h.hasProperty('a', '1'), h.not(h.hasKey('token')), h.hasEntry('b', '2')) }));
  assertThat(users, h.not(h.containsAnywhere(h.containsString('pin'))));
  // @ts-expect-error
  assertThat(new Date(), h.parsesAsDate());
  // @ts-expect-error
  h.parsesAsDate(h.startsWith('2024'));
  // @ts-expect-error
  h.parsesAsDate('2024-01-01');
  // @ts-expect-error
  h.hasUrlParts({ port: 80 });
  // @ts-expect-error
  h.hasUrlParts({ path: '/' });
  // @ts-expect-error
  h.hasUrlParts({ query: { page: 2 } });
  // @ts-expect-error
  assertThat(5, h.hasUrlParts({ hash: '' }));
}

export async function streams(chat: AsyncGenerator<User>, web: ReadableStream<string>, ticks: Observable<number>, subject: Subject<User>, response: Response) {
  expectTypeOf(await h.streamThat(chat, h.hasSize(1), { error: BillingError })).toEqualTypeOf<User[]>();
  expectTypeOf(await h.streamThat(web, h.hasItem(h.startsWith('a')))).toEqualTypeOf<string[]>();
  expectTypeOf(await h.streamThat(ticks, h.containsExactly(0, 1), { until: 1 })).toEqualTypeOf<number[]>();
  await h.streamThat(subject, h.everyItem(h.satisfies('old', (user) => user.age > 99)), { take: 1 });
  await h.streamThat(chat, h.anything(), { until: h.satisfies('old', (user) => user.age > 99) });
  await h.streamThat(chat, h.not(h.hasItem(h.hasProperty('age', 1))), { until: h.hasProperty('name', 'Ann') });
  await h.streamThat(response.body, h.not(h.isEmpty()));
  await h.streamThat(unknownValue, h.hasItem(1));
  // @ts-expect-error
  await h.streamThat(ticks, h.hasItem('a'));
  // @ts-expect-error
  await h.streamThat(web, h.containsString('a'));
  // @ts-expect-error
  await h.streamThat(chat, h.anything(), { until: h.hasProperty('nmae') });
  // @ts-expect-error
  await h.streamThat(ticks, h.anything(), { error: 'boom' });
  // @ts-expect-error
  await h.streamThat(users, h.anything());
}

declare class Counter { a: number; private c: number; add(): void }
declare function read(path: string, encoding: string, done: () => void): void;
declare function read(id: number, done: () => void): void;

export async function firstGuesses(
  spied: { mock: { calls: Parameters<typeof read>[] } },
  emitter: { on(type: string, listener: () => void): void },
  element: HTMLElement,
  input: HTMLInputElement,
  list: string[],
) {
  assertThat(spied, h.wasCalledWith('a.txt', 'utf8', h.isFunction()));
  assertThat(read, h.wasCalledOnceWith('a.txt', h.anything()));
  await h.assertEvent(emitter, 'done', { matching: { ok: true } });
  await h.assertNoEvent(emitter, 'done', { matching: users[0], duration: 1 });
  expectTypeOf(await h.assertEvent(emitter, 'done', { matching: h.isString() })).toBeString();
  assertThat(new Counter(), h.equivalentTo({ a: 1, c: 2 }));
  assertThat(element, h.hasProperty('indeterminate', true));
  assertThat(element, h.hasProperties({ selectionStart: 0, selectionEnd: 1 }));
  assertThat(users[0], h.not(h.hasKey('password')));
  assertThat(list, list.length > 0 ? h.hasItems(...list) : h.anything());
  // @ts-expect-error
  await h.assertEvent(emitter, 'done', { matching: () => true });
  // @ts-expect-error
  assertThat(input, h.hasProperty('indetermined', true));
  // @ts-expect-error
  assertThat(new Counter(), h.equivalentTo({ a: '1', c: 2 }));
}
