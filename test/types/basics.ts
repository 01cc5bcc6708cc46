// Compiled against the built declarations, and never run. `@ts-expect-error` marks a line that must not compile.
import { expectTypeOf } from 'expect-type';
import * as h from 'hamcrest-ts';
import { allOf, assertThat, containsString, equalTo, everyItem, greaterThan, hasItem, hasProperties, hasProperty, hasSize, instanceOf, is, type Matcher, not, notNullValue, nullValue, satisfies, startsWith } from 'hamcrest-ts';

declare const user: { name: string; age: number; nick?: string }, users: (typeof user)[], role: 'a' | 'b';
declare const value: unknown, date: Date | null, box: { n: number; error: Error | null };
declare const mixed: string | number, row: { a: string | null; b: number };

export function mistakes() {
  // @ts-expect-error
  assertThat('a', greaterThan(1));
  // @ts-expect-error
  assertThat(user.name, not(is(1)));
  // @ts-expect-error
  assertThat(user, hasProperty('nmae', 'x'));
  // @ts-expect-error
  assertThat(user, hasProperties({ age: 'x' }));
  // @ts-expect-error
  assertThat([1], hasItem('x'));
  // @ts-expect-error
  assertThat(role, equalTo('c'));
  // @ts-expect-error
  assertThat(Promise.resolve(1), equalTo(1));
  // @ts-expect-error
  assertThat('why', 'a', greaterThan(1));
  // @ts-expect-error
  assertThat(true);
  // @ts-expect-error
  assertThat(1, 1);
  // @ts-expect-error
  assertThat(null, h.isNull);
  // @ts-expect-error
  assertThat(date, not(h.isNull));
}

export function ordinaryUse() {
  assertThat(user.nick, containsString('a'));
  assertThat(mixed, greaterThan(1));
  assertThat('why', mixed, greaterThan(1));
  assertThat(row, hasProperties({ a: containsString('x') }));
  assertThat([1], allOf(hasSize(1), everyItem(greaterThan(0))));
  assertThat(users, everyItem(satisfies('an adult', (u) => u.age > 17)));
  assertThat(user, equalTo({ name: startsWith('A'), age: 3 }));
  assertThat(value, is(instanceOf(Date)));
  value.getTime();
  assertThat(date, notNullValue());
  date.getTime();
  assertThat(box.n, equalTo(0));
  assertThat(box.n, equalTo(1));
  assertThat(box.error, nullValue());
  assertThat(box.error, instanceOf(Error));
  expectTypeOf(box.error.message).toBeString();
  assertThat(5, not(6));
  assertThat(true, is(not(equalTo(false))));
  assertThat('a', allOf(h.noneOf('b', 'c'), not(h.inArray(['d']))));
  assertThat({ k: 'a' }, not(hasProperties({ k: 'b' })));
  assertThat(() => 1, h.returns(2));
  h.assertThat(role, is('a'));
}

enum Colour {
  Red = 'red',
}

interface Tree {
  label: string | null;
  children: Tree[];
}

export function otherTypes(id: string & { brand: 'id' }, colour: Colour, tree: Tree, frozen: readonly number[], pair: [string, number]) {
  assertThat(id, equalTo('a'));
  assertThat(colour, equalTo('red'));
  assertThat(tree, equalTo({ label: startsWith('a'), children: [{ label: null, children: h.isEmpty() }] }));
  assertThat(frozen, equalTo([1, greaterThan(1)]));
  assertThat(pair, equalTo([startsWith('a'), 1]));
  assertThat([], hasItem(1));
  // @ts-expect-error
  assertThat(tree, equalTo({ label: greaterThan(1), children: [] }));
  // @ts-expect-error
  assertThat(colour, equalTo('blue'));
}

export function parsedJsonStaysUsable() {
  const body = JSON.parse('{}');
  assertThat(body, hasProperty('id', 1));
  expectTypeOf(body).toBeAny();
}

export function genericHelpers<T, E extends { id: number }>(one: T, list: T[], maybe: T | undefined, matcher: Matcher<T>, entity: E): T {
  assertThat(one, is(equalTo(one)));
  assertThat(one, not(matcher));
  assertThat(list, hasItem(one));
  assertThat(list, h.containsInAnyOrder(one, one));
  assertThat(entity, hasProperty('id', greaterThan(0)));
  assertThat(entity, hasProperties({ id: greaterThan(0) }));
  assertThat(maybe, notNullValue());
  return maybe;
}

export const notOneOrTwo = allOf(not(1), not(2), h.noneOf(3, 4));
export const neitherRole = allOf(not(hasProperties({ role: 'a' })), not(hasProperty('role', 'b')));
export const pair: Matcher<number[]> = equalTo([1, 2]);
export const tagged: Matcher<{ tags: string[] }> = equalTo({ tags: ['a'] });

export function reuse(member: { role: 'a' | 'b'; tags: string[] }) {
  assertThat(5, notOneOrTwo);
  assertThat(member, neitherRole);
  assertThat(member, allOf(not(hasProperties({ role: 'a' })), not({ role: 'b', tags: ['x'] })));
  assertThat(member, h.both(not(hasProperties({ role: 'a' }))).and(not(hasProperties({ role: 'b' }))));
  assertThat(member, h.both(hasProperty('role', 'a')).and(hasProperty('tags', ['a'])));
  assertThat([member], h.containsExactly({ role: 'a', tags: [] }));
  // @ts-expect-error
  assertThat('a', notOneOrTwo);
  // @ts-expect-error
  assertThat(member, hasProperties({ role: 'c' }));
}

export const adult = (): Matcher<typeof user> => allOf(hasProperty('age', greaterThan(17)), satisfies('named', (u) => u.name !== ''));

class Even extends h.TypeSafeMatcher<number> {
  constructor() {
    super('number');
  }
  matchesSafely(item: number) {
    return item % 2 === 0;
  }
  describeTo(description: h.Description) {
    description.appendText('an even number');
  }
}

export abstract class Confused extends h.TypeSafeMatcher<number> {
  constructor() {
    // @ts-expect-error
    super('string');
  }
}

export function customMatchers() {
  assertThat([2], everyItem(new Even()));
  assertThat(new Even().matchesSafely(2), is(true));
  assertThat(1, { matches: () => true, describeTo() {}, describeMismatch() {} });
  // @ts-expect-error
  assertThat('a', new Even());
  // @ts-expect-error
  assertThat(['a'], hasItem(not(new Even())));
}

export function definedMatchers(count: (n: h.ValueOrMatcher<number | undefined>) => void) {
  const even = h.defineMatcher('number', 'an even number', (n) => n % 2 === 0);
  expectTypeOf(even).toEqualTypeOf<Matcher<number>>();
  expectTypeOf(h.defineMatcher(Date, 'a', (d, check) => check.that(d.getTime(), 0))).toEqualTypeOf<Matcher<Date>>();
  expectTypeOf(h.defineMatcher(h.isArray(), (d) => d.appendText('a'), (list) => list.length > 0)).toEqualTypeOf<Matcher<unknown[]>>();
  expectTypeOf(h.defineMatcher(startsWith('a'), 'a', (text) => text.length > 0)).toEqualTypeOf<Matcher<string>>();
  expectTypeOf(h.defineMatcher('object', 'a', (u: typeof user) => u.age > 1)).toEqualTypeOf<Matcher<typeof user>>();
  assertThat(mixed, h.defineMatcher('string', 'a', (text) => text.length > 1));
  assertThat([1], everyItem(h.defineMatcher('number', 'a', (n) => n % 2 === 0)));
  for (const fits of [1, undefined, greaterThan(1), nullValue(), h.isNumber(), even]) count(fits);
  // @ts-expect-error
  count(startsWith('a'));
  // @ts-expect-error
  assertThat('a', even);
  // @ts-expect-error
  h.defineMatcher('number', 'a', (text: string) => text === '');
  // @ts-expect-error
  h.defineMatcher('number', 'a', (n) => n % 2);
}
