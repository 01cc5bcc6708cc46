// What people write when they make matchers of their own.
import { expectTypeOf } from 'expect-type';
import * as h from 'hamcrest-ts';
import { assertThat, type Check, type Description, type Matcher, type ValueOrMatcher } from 'hamcrest-ts';
import type * as neverthrow from 'neverthrow';

type V<T> = ValueOrMatcher<T>;

export const generic = [
  <T>(v: V<T>): Matcher<T> => h.asMatcher(v),
  <T>(v: V<T>): Matcher<T> => h.is(v),
  <T>(v: V<T>): Matcher<T> => h.equalTo(v),
  <T>(v: T): Matcher<T> => h.equalTo(v),
  <T>(v: T): Matcher<T> => h.deepStrictEqualTo(v),
  <T>(v: T): Matcher<T> => h.equivalentTo(v, { ignoring: ['id'] }),
  <T>(v: V<T>): Matcher<T> => h.not(v),
  <T>(m: Matcher<T>): Matcher<T> => h.not(m),
  <T>(v: V<T>): Matcher<T> => h.describedAs('it', v),
  <T>(v: V<T>): Matcher<T> => h.allOf(v, h.notNullValue()),
  <T>(a: Matcher<T>, b: Matcher<T>): Matcher<T> => h.allOf(a, b),
  <T>(...all: V<T>[]): Matcher<T> => h.allOf(...all),
  <T>(v: V<T>): Matcher<T | null> => h.anyOf(v, h.isNull()),
  <T>(...all: V<T>[]): Matcher<T> => h.noneOf(...all),
  <T>(a: Matcher<T>, b: Matcher<T>): Matcher<T> => h.both(a).and(b),
  <T>(a: Matcher<T>, b: Matcher<T>): Matcher<T> => h.either(a).or(b),
  <T>(all: T[]): Matcher<T> => h.inArray(all),
  <T>(v: V<T>): Matcher<Iterable<T>> => h.hasItem(v),
  <T>(v: V<T>): Matcher<T[]> => h.hasItem(v),
  <T>(v: V<T>): Matcher<readonly T[]> => h.everyItem(v),
  <T>(v: V<T>): Matcher<Iterable<T>> => h.not(h.hasItem(v)),
  <T>(v: V<T>): Matcher<Iterable<T>> => h.hasItemCount(1, v),
  <T>(v: V<T>): Matcher<Iterable<T>> => h.containsExactly(v),
  <T>(...all: V<T>[]): Matcher<T[]> => h.containsExactly(...all),
  <T>(...all: V<T>[]): Matcher<Iterable<T>> => h.containsInAnyOrder(...all),
  <T>(a: V<T>, b: V<T>): Matcher<Iterable<T>> => h.hasItems(a, b),
  <T>(v: V<T>): Matcher<Iterable<T>> => h.startsWithItems(v),
  <T>(all: V<T>[]): Matcher<Iterable<T>> => h.hasSameItemsAs(all),
  <T>(v: V<T>): Matcher<T[]> => h.allOf(h.hasSize(1), h.everyItem(v)),
  <T>(v: V<T>): Matcher<{ value: T }> => h.hasProperty('value', v),
  <T>(v: V<T>): Matcher<{ items: T[] }> => h.hasProperty('items', h.everyItem(v)),
  <T, K extends keyof T>(key: K, v: V<T[K]>): Matcher<T> => h.hasProperty(key, v),
  <T>(v: V<T>): Matcher<{ ok: boolean; value: T }> => h.hasProperties({ ok: true, value: v }),
  <T extends { id: number }>(id: number): Matcher<T> => h.hasProperty('id', id),
  <T>(v: V<T>): Matcher<{ data: { user: T } }> => h.hasDeepProperties({ data: { user: v } }),
  <K, T>(key: K, v: V<T>): Matcher<Map<K, T>> => h.hasEntry(key, v),
  <T>(v: V<T>): Matcher<Map<string, T>> => h.hasValue(v),
  <K>(key: V<K>): Matcher<Map<K, unknown>> => h.hasKey(key),
  <T>(v: V<T>): Matcher<() => T> => h.returns(v),
  <T>(v: V<T>): Matcher<PromiseSettledResult<T>> => h.fulfilled(v),
  <T>(v: V<T>): Matcher<(value: T) => void> => h.wasCalledWith(v),
  <T>(v: V<T>): Matcher<() => T> => h.hasReturned(v),
  <T>(v: V<T>): Matcher<T[]> => h.having('first', (list: T[]) => list[0], v),
];

export function usedHelper(numbers: number[]) {
  const containing = <T>(v: V<T>): Matcher<Iterable<T>> => h.hasItem(v);
  assertThat(numbers, containing(1));
  assertThat(numbers, containing(h.greaterThan(1)));
  // @ts-expect-error
  assertThat(numbers, containing('a'));
}

type Ok<T> = { ok: true; value: T };
type Result<T> = Ok<T> | { ok: false; error: string };

class IsOk<T> extends h.TypeSafeMatcher<Result<T>, Ok<T>> {
  constructor() {
    super('object');
  }
  matchesSafely(result: Result<T>): boolean {
    return result.ok;
  }
  describeTo(): void {}
}

class IsOkWith<T> extends h.TypeSafeDiagnosingMatcher<Result<T>, { ok: true }> {
  readonly inner: Matcher<T>;
  constructor(value: V<T>) {
    super(h.hasProperty('ok'));
    this.inner = h.asMatcher(value);
  }
  matchesSafely(result: Result<T>, description: Description): boolean {
    if (!result.ok) return !description.appendText('failed');
    this.inner.describeMismatch(result.value, description);
    return this.inner.matches(result.value);
  }
  describeTo(): void {}
}

export function narrows(one: Result<number>, other: Result<number>) {
  assertThat(one, new IsOk());
  expectTypeOf(one.value).toEqualTypeOf<number>();
  assertThat(other, new IsOkWith(h.greaterThan(1)));
  expectTypeOf(other.value).toEqualTypeOf<number>();
}

export abstract class WithPlainCheck extends h.TypeSafeDiagnosingMatcher<string> {
  again(text: string, check: Check): boolean {
    return this.matchesSafely(text, check);
  }
}

export abstract class WithBoth extends h.TypeSafeDiagnosingMatcher<string> {
  matchesSafely = (text: string, both: Check & Description) => both.appendText('a').that(text, 'a');
}

export abstract class WithDepth extends h.TypeSafeMatcher<string> {
  matchesSafely(_text: string, depth?: number): boolean {
    return depth === undefined;
  }
}

// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types
export abstract class OfBoxedString extends h.TypeSafeMatcher<String> {
  constructor() {
    super(String);
  }
}

export abstract class WithGivenType<T> extends h.TypeSafeMatcher<T> {
  constructor(type: ConstructorParameters<typeof h.TypeSafeMatcher<T>>[0]) {
    super(type);
  }
}

export abstract class WithGivenArguments<T> extends h.TypeSafeDiagnosingMatcher<T> {
  constructor(...args: ConstructorParameters<typeof h.TypeSafeDiagnosingMatcher<T>>) {
    super(...args);
  }
}

// The two forms that the guide teaches.
declare const ok: <T>(expected: V<T>) => Matcher<{ ok: true; value: T }, { ok: true }>;
declare const okValue: <T>(expected: V<T>) => Matcher<{ value: T }, { value: unknown }>;

export function checksWhatIsInside(count: Result<number>, user: Result<{ name: string }>, age: neverthrow.Result<number, Error>, owner: neverthrow.Result<{ name: string }, Error>) {
  // @ts-expect-error
  assertThat(count, ok('x'));
  // @ts-expect-error
  assertThat(user, ok(h.hasProperties({ nmae: 'Ann' })));
  // @ts-expect-error
  assertThat(age, okValue('x'));
  // @ts-expect-error
  assertThat(owner, okValue({ nmae: 'Ann' }));
  assertThat(count, ok(h.greaterThan(1)));
  assertThat(age, okValue(3));
  expectTypeOf([count.value, age.value]).toEqualTypeOf<number[]>();
}
