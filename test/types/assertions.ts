import { expectTypeOf } from 'expect-type';
import * as h from 'hamcrest-ts';
import { assertThat, type Matcher, type ValueOrMatcher } from 'hamcrest-ts';
import type { Observable, Subject } from 'rxjs';

type Result = { ok: true; value: number } | { ok: false; error: string };

interface User { name: string; age: number }

declare class BillingError extends Error { code: string }

declare const run: () => void, pending: Promise<number>, results: Result[], unknownValue: unknown;

declare const users: User[];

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

export async function events(emitter: { on(type: string, listener: () => void): void }) {
  await h.assertEvent(emitter, 'done', { matching: { ok: true } });
  await h.assertNoEvent(emitter, 'done', { matching: users[0], duration: 1 });
  expectTypeOf(await h.assertEvent(emitter, 'done', { matching: h.isString() })).toBeString();
  // @ts-expect-error
  await h.assertEvent(emitter, 'done', { matching: () => true });
}

export function aListThatMayBeEmpty(list: string[]) {
  assertThat(list, list.length > 0 ? h.hasItems(...list) : h.anything());
}
