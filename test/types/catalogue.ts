// For each matcher, a use that compiles with no annotation and, where there can be one, a mistake that does not.
import * as h from 'hamcrest-ts';
import { assertThat } from 'hamcrest-ts';
import { Temporal } from 'temporal-polyfill';

interface User {
  name: string;
  age: number;
  role: 'admin' | 'guest';
  address?: { city: string; zip: string };
}

declare const n: number, text: string, date: Date, user: User, users: User[], value: unknown, error: Error;
declare const numbers: Set<number>, ages: Map<string, number>, scores: Record<string, number>;
declare const send: (to: string, user: User) => void, day: Temporal.PlainDate;

export function logic() {
  assertThat(user, h.is(h.not(h.satisfies('old', (u) => u.age > 99))));
  assertThat(n, h.allOf(h.greaterThan(1), h.not(3), h.satisfies('odd', (x) => x % 2 === 1)));
  assertThat(user.role, h.anyOf('admin', h.startsWith('g')));
  assertThat(user.role, h.allOf(h.not('admin'), h.not('guest')));
  assertThat(n, h.allOf(...[1, 2].map((x) => h.not(x))));
  assertThat(n, h.noneOf(1, h.lessThan(0)));
  assertThat(text, h.both(h.startsWith('a')).and(h.satisfies('short', (x) => x.length < 5)));
  assertThat([user], h.hasItem(h.passesAssertions((u) => assertThat(u.age, h.is(3)))));
  // @ts-expect-error
  assertThat([user], h.hasItem(h.passesAssertions((u) => assertThat(u.aeg, h.is(3)))));
  assertThat(n, h.either(1).or(h.lessThan(0)));
  assertThat(user, h.describedAs('a user', h.anything()));
  assertThat(user, h.having('age', (u: User) => u.age, h.satisfies('odd', (age) => age % 2 === 1)));
  assertThat(user, h.having('age', (u) => u.age, 3));
  assertThat(user, h.having('city', (u) => u.address?.city, h.startsWith('O')));
  assertThat(user, h.having('address', (u) => u.address, { city: h.startsWith('O'), zip: '1' }));
  // @ts-expect-error
  assertThat(n, h.is('a'));
  // @ts-expect-error
  assertThat(n, h.allOf(h.greaterThan(1), h.startsWith('a')));
  // @ts-expect-error
  assertThat(user, h.allOf(h.hasProperty('age', 1), h.hasProperty('nmae', 'a')));
  // @ts-expect-error
  assertThat(user.role, h.anyOf('root', 'nobody'));
  // @ts-expect-error
  assertThat(n, h.noneOf('a', 'b'));
  // @ts-expect-error
  assertThat(n, h.both(h.greaterThan(1)).and('a'));
  // @ts-expect-error
  assertThat(n, h.either('a').or('b'));
  // @ts-expect-error
  assertThat(n, h.describedAs('text', h.emptyString()));
  // @ts-expect-error
  assertThat(n, h.satisfies('odd', async () => true));
  // @ts-expect-error
  assertThat(user, h.having('age', (u) => u.age, 'a'));
}

export function equality() {
  assertThat(user, h.equalTo({ ...user, age: h.satisfies('odd', (age) => age % 2 === 1) }));
  assertThat(ages, h.equalTo(new Map([['a', h.greaterThan(1)]])));
  assertThat(numbers, h.equalTo(new Set([1, h.greaterThan(1)])));
  assertThat(user, h.sameInstance(user));
  assertThat(n, h.strictlyEqualTo(0));
  assertThat(user.role, h.inArray(['admin', 'guest']));
  assertThat(n, h.inArray([1, h.greaterThan(5)]));
  assertThat(n, h.not(h.inArray(numbers)));
  // @ts-expect-error
  assertThat(user, h.equalTo({ ...user, age: h.startsWith('a') }));
  // @ts-expect-error
  assertThat(user, h.equalTo({ ...user, role: 'root' }));
  // @ts-expect-error
  assertThat(users, h.equalTo(user));
  // @ts-expect-error
  assertThat(user, h.sameInstance(date));
  // @ts-expect-error
  assertThat(n, h.strictlyEqualTo('0'));
  // @ts-expect-error
  assertThat(n, h.inArray(['a']));
  // @ts-expect-error
  assertThat(user.role, h.inArray(['root']));
  // @ts-expect-error
  assertThat(text, h.inArray('abc'));
}

export function types() {
  assertThat(value, h.noneOf(h.isString(), h.isNumber(), h.isBigInt(), h.isBoolean(), h.isSymbol(), h.isFunction()));
  assertThat(value, h.noneOf(h.isArray(), h.isObject(), h.isDate(), h.isPromise(), h.isDefined(), h.notNullValue()));
  assertThat(n, h.noneOf(h.isNull(), h.isUndefined(), h.nullValue(), h.isTrue(), h.isFalse(), h.truthy(), h.falsy()));
  // @ts-expect-error
  h.instanceOf('Date');
  // @ts-expect-error
  h.conformsTo({ type: 'string' });
}

export function numbersAndOrder() {
  assertThat(n, h.allOf(h.closeTo(1, 0.1), h.closeTo(1, { relative: 0.1 }), h.isInteger(), h.isFiniteNumber(), h.notANumber()));
  assertThat(date, h.allOf(h.closeTo(date, 5), h.dateBefore(date), h.dateAfter(date), h.between(date, date)));
  assertThat(1n, h.allOf(h.between(0, 2n, { exclusive: 'min' }), h.greaterThan(0), h.greaterThanOrEqualTo(0n)));
  assertThat(text, h.allOf(h.lessThan('b'), h.lessThanOrEqualTo('b'), h.between('a', 'b')));
  assertThat(day, h.allOf(h.greaterThan(day), h.dateBefore(day)));
  // @ts-expect-error
  assertThat(text, h.closeTo(1, 1));
  // @ts-expect-error
  assertThat(n, h.closeTo(date, 1));
  // @ts-expect-error
  h.closeTo(1);
  // @ts-expect-error
  assertThat(text, h.isInteger());
  // @ts-expect-error
  assertThat(text, h.isFiniteNumber());
  // @ts-expect-error
  assertThat(text, h.notANumber());
  // @ts-expect-error
  h.between(1, 'b');
  // @ts-expect-error
  assertThat(date, h.greaterThan(0));
  // @ts-expect-error
  assertThat(text, h.greaterThanOrEqualTo(0));
  // @ts-expect-error
  assertThat(n, h.lessThan('b'));
  // @ts-expect-error
  assertThat(date, h.lessThanOrEqualTo(day));
  // @ts-expect-error
  assertThat(n, h.dateBefore(date));
  // @ts-expect-error
  h.dateAfter('2020-01-01');
}

export function texts() {
  assertThat(text, h.allOf(h.containsString('a', { ignoreCase: true }), h.startsWith('a'), h.endsWith('a'), h.matchesPattern(/a/)));
  assertThat(text, h.anyOf(h.stringContainsInOrder('a', 'b'), h.equalToIgnoringCase('a'), h.equalToCompressingWhiteSpace('a')));
  assertThat(text, h.anyOf(h.emptyString(), h.blankString(), h.parsesAsJson(), h.parsesAsJson({ id: h.isNumber() })));
  // @ts-expect-error
  assertThat([text], h.containsString('a'));
  // @ts-expect-error
  assertThat(n, h.startsWith('a'));
  // @ts-expect-error
  assertThat(n, h.endsWith('a'));
  // @ts-expect-error
  h.matchesPattern('a');
  // @ts-expect-error
  h.stringContainsInOrder(['a', 'b']);
  // @ts-expect-error
  assertThat(n, h.equalToIgnoringCase('a'));
  // @ts-expect-error
  assertThat(n, h.equalToCompressingWhiteSpace('a'));
  // @ts-expect-error
  assertThat(users, h.emptyString());
  // @ts-expect-error
  assertThat(n, h.blankString());
  // @ts-expect-error
  assertThat(user, h.parsesAsJson());
}

export function collections() {
  assertThat(users, h.hasItem(h.hasProperty('age', h.satisfies('odd', (age) => age % 2 === 1))));
  assertThat(users, h.hasItems(user, h.satisfies('old', (u) => u.age > 99), h.hasProperties({ role: 'admin' })));
  assertThat(ages, h.hasItem(['a', h.greaterThan(1)]));
  assertThat(numbers, h.allOf(h.everyItem(h.lessThan(9)), h.hasItemCount(h.greaterThan(1), h.satisfies('odd', (x) => x % 2 === 1))));
  assertThat([1, 'a'], h.containsExactly(1, h.startsWith('a')));
  assertThat(numbers.values(), h.anyOf(h.containsInAnyOrder(1, h.lessThan(1)), h.hasSameItemsAs([1, 2]), h.containsExactly()));
  assertThat(users, h.hasSameItemsAs(users.map((u) => h.hasProperty('name', u.name))));
  assertThat(numbers, h.allOf(h.containsInRelativeOrder(1, 2), h.startsWithItems(1), h.endsWithItems(h.anything())));
  assertThat(text, h.anyOf(h.hasSize(h.greaterThan(1)), h.isEmpty()));
  assertThat(users, h.allOf(h.hasUniqueItems(), h.hasUniqueItems((u) => u.name), h.isSorted((a, b) => a.age - b.age)));
  assertThat(users, h.sortedBy((u) => u.address?.city, { ignoreCase: true, nulls: 'last' }));
  assertThat(n, h.closeTo(0, { relative: 0.1, absolute: 1e-9 }));
  assertThat(users, h.allOf(h.sortedBy('age', { descending: true }), h.sortedBy((u) => u.name)));
  assertThat(numbers, h.isSorted());
  // @ts-expect-error
  assertThat(text, h.hasItem('a'));
  // @ts-expect-error
  assertThat(users, h.hasItem(h.hasProperty('nmae')));
  // @ts-expect-error
  assertThat(numbers, h.hasItems('a'));
  // @ts-expect-error
  assertThat(numbers, h.hasItems(1, 'a'));
  // @ts-expect-error
  assertThat(n, h.everyItem(1));
  // @ts-expect-error
  assertThat(numbers, h.hasItemCount(1, 'a'));
  // @ts-expect-error
  assertThat(numbers, h.containsExactly([1, 2]));
  // @ts-expect-error
  assertThat([user.role], h.containsInAnyOrder('root'));
  // @ts-expect-error
  assertThat(numbers, h.hasSameItemsAs(['a']));
  // @ts-expect-error
  assertThat(numbers, h.containsInRelativeOrder('a'));
  // @ts-expect-error
  assertThat(numbers, h.startsWithItems('a'));
  // @ts-expect-error
  assertThat(numbers, h.endsWithItems('a'));
  // @ts-expect-error
  assertThat(n, h.hasSize(1));
  // @ts-expect-error
  h.hasSize(h.startsWith('a'));
  // @ts-expect-error
  assertThat(n, h.isEmpty());
  // @ts-expect-error
  assertThat(users, h.hasUniqueItems((u) => u.id));
  // @ts-expect-error
  assertThat(numbers, h.isSorted((a, b) => a > b));
  // @ts-expect-error
  assertThat(users, h.sortedBy('agee'));
}

export function maps() {
  assertThat(ages, h.hasEntry(h.startsWith('a'), h.satisfies('odd', (age) => age % 2 === 1)));
  assertThat(scores, h.allOf(h.hasEntry('a', h.greaterThan(1)), h.hasKey('a'), h.hasKey(h.startsWith('a')), h.hasValue(1)));
  assertThat(user, h.allOf(h.hasEntry('age', 1), h.hasKey('address'), h.hasValue('a'), h.hasKey(h.anything())));
  assertThat({ a: 1, b: 'x' }, h.allOf(h.hasEntry('a', 1), h.not(h.hasKey('c')), h.hasValue(h.startsWith('x'))));
  assertThat(new Headers(), h.allOf(h.hasEntry('a', h.startsWith('b')), h.hasKey('a'), h.hasValue('b')));
  assertThat(new URLSearchParams(), h.hasEntry('a', 'b'));
  assertThat(new Map([[user, 1]]), h.hasKey(h.hasProperty('age', 1)));
  // @ts-expect-error
  assertThat(ages, h.hasEntry('a', 'b'));
  // @ts-expect-error
  assertThat(scores, h.hasEntry('a', 'b'));
  // @ts-expect-error
  assertThat(ages, h.hasKey(1));
  // @ts-expect-error
  assertThat(n, h.hasKey('a'));
  // @ts-expect-error
  assertThat(ages, h.hasValue('a'));
  // @ts-expect-error
  assertThat(new Headers(), h.hasValue(1));
}

export function objects() {
  assertThat(user, h.allOf(h.hasProperty('address'), h.hasProperty('role', 'admin'), h.hasProperty('address', h.hasProperty('city', 'Oslo'))));
  assertThat(text, h.hasProperty('length', h.greaterThan(1)));
  assertThat(user as User | Date | null, h.hasProperty('age', 1));
  assertThat(scores, h.hasProperty('any', 1));
  assertThat(value, h.hasProperty('any', 1));
  assertThat(error, h.hasPropertyAtPath('code', 'ENOENT'));
  assertThat(user, h.hasProperties({ role: 'admin', age: h.satisfies('odd', (age) => age % 2 === 1) }));
  assertThat(user, h.hasDeepProperties({ address: { city: h.satisfies('short', (city) => city.length < 5) } }));
  assertThat(users, h.hasDeepProperties([{ age: 1 }]));
  assertThat(user, h.hasToString(h.startsWith('a')));
  // @ts-expect-error
  assertThat(user, h.hasProperty('agee'));
  // @ts-expect-error
  assertThat(user, h.hasProperty('role', 'root'));
  // @ts-expect-error
  assertThat(user, h.hasProperty('address', h.hasProperty('town', 'Oslo')));
  // @ts-expect-error
  assertThat(error, h.hasProperty('code', 'ENOENT'));
  // @ts-expect-error
  assertThat(user, h.hasProperties({ name: 'a', agee: 1 }));
  // @ts-expect-error
  assertThat(user, h.hasDeepProperties({ address: { city: 1 } }));
  // @ts-expect-error
  assertThat(user, h.hasDeepProperties({ address: { town: 'a' } }));
  // @ts-expect-error
  h.hasToString(1);
}

export function errors() {
  assertThat(() => 1, h.anyOf(h.throws(), h.throws(RangeError, /a/), h.throws(error), h.throws(h.hasMessage('a')), h.returns(h.greaterThan(0))));
  assertThat(() => user, h.returns(h.satisfies('old', (u) => u.age > 99)));
  assertThat(() => h.fail('a'), h.throws(h.allOf(h.instanceOf(Error), h.hasProperty('code', 1))));
  assertThat(() => {}, h.not(h.throws()));
  assertThat(error, h.allOf(h.hasMessage(h.startsWith('a')), h.hasCause(TypeError), h.hasCause(h.equalTo('a'))));
  // @ts-expect-error
  assertThat(n, h.throws());
  // @ts-expect-error
  h.throws('boom');
  // @ts-expect-error
  h.throws(/boom/);
  // @ts-expect-error
  assertThat(() => 1, h.returns('a'));
  // @ts-expect-error
  assertThat(text, h.hasMessage('a'));
  // @ts-expect-error
  h.hasCause('boom');
}

export function mocks(spied: { mock: { calls: [number][] } }) {
  assertThat(spied, h.allOf(h.wasCalled(), h.wasCalledWith(h.greaterThan(1))));
  // @ts-expect-error
  assertThat(spied, h.wasCalledWith('a'));
  assertThat(send, h.allOf(h.wasCalled(), h.wasCalledTimes(h.greaterThan(1))));
  assertThat(send, h.wasCalledWith(h.startsWith('a'), h.satisfies('old', (u) => u.age > 99)));
  assertThat(send, h.wasLastCalledWith('a', h.hasProperties({ age: 1 })));
  assertThat(send, h.wasNthCalledWith(1, h.anything(), user));
  assertThat(() => {}, h.wasCalledWith());
  assertThat((...args: unknown[]) => args, h.wasCalledWith(1, 'a'));
  assertThat((id?: number | string) => id, h.wasCalledWith(h.greaterThan(1)));
  // @ts-expect-error
  assertThat(n, h.wasCalled());
  // @ts-expect-error
  h.wasCalledTimes('1');
  // @ts-expect-error
  assertThat(send, h.wasCalledWith(1, user));
  // @ts-expect-error
  assertThat(send, h.wasLastCalledWith(user, 'a'));
  // @ts-expect-error
  assertThat(send, h.wasNthCalledWith(1, 'a', 1));
}

export function meta() {
  assertThat(h.greaterThan(1), h.allOf(h.matchesValue(2), h.failsToMatch('a', h.containsString('a')), h.hasDescription('a')));
  // @ts-expect-error
  assertThat(n, h.matchesValue(1));
  // @ts-expect-error
  assertThat(n, h.failsToMatch(1));
  // @ts-expect-error
  assertThat(n, h.hasDescription('a'));
}

class Money {
  constructor(readonly cents: number, readonly at: Date) {}
  plus(other: Money) {
    return new Money(this.cents + other.cents, this.at);
  }
}

export function equivalence(money: Money, row: { cents: number; at: Date; save(): void }, pair: [string, number], get: (id: number) => User) {
  assertThat(money, h.equivalentTo({ cents: h.satisfies('odd', (cents) => cents % 2 === 1) }, { ignoring: ['at'] }));
  assertThat(row, h.equivalentTo(money));
  assertThat(pair, h.equivalentTo([1, 'a'], { anyOrder: true }));
  assertThat([money], h.equivalentTo([money], { compareBy: [[Money, (one) => one.cents], [Date, (day) => day.getDay()]] }));
  assertThat(1n, h.closeTo(2n, 1n));
  assertThat(get, h.allOf(h.wasCalledOnceWith(1), h.wasCalledBefore(send), h.hasReturned(), h.hasReturned(h.hasProperty('age', 1))));
  // @ts-expect-error
  assertThat(money, h.equivalentTo({ cents: 'a' }));
  // @ts-expect-error
  assertThat(money, h.equivalentTo({ cnets: 1 }));
  // @ts-expect-error
  h.equivalentTo({}, { ignore: ['a'] });
  // @ts-expect-error
  assertThat(n, h.closeTo(2n, 1n));
  // @ts-expect-error
  assertThat(get, h.wasCalledOnceWith('a'));
  // @ts-expect-error
  assertThat(get, h.hasReturned(1));
}

{
  class Money {
    cents = 0;
  }
  const isMessage = (value: unknown): value is { text: string } => typeof value === 'object';
  const handler: h.TypeHandler<Money> = { print: (money) => `${money.cents}` };
  h.registerType(Money, handler)();
  h.registerType(Date, { equals: (actual, expected) => actual.getTime() === expected.getTime() });
  h.registerType(h.satisfies('a message', isMessage), { data: (message) => message.text });
  // @ts-expect-error no such field
  h.registerType(Money, { data: (money) => money.sents });
  // @ts-expect-error no such method
  h.registerType(Money, { equal: () => true });
  // @ts-expect-error equals must give a boolean
  h.registerType(Money, { equals: (actual, expected) => actual.cents - expected.cents });

  h.assertThat({ id: 1 }, h.deepStrictEqualTo({ id: h.greaterThan(0) }));
  // @ts-expect-error a number is no string
  h.assertThat({ id: 1 }, h.deepStrictEqualTo({ id: 'a' }));
}
