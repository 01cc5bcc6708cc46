// Assertions of the kinds that real suites have, in which a declared type says less than the test knows.
import { expectTypeOf } from 'expect-type';
import * as h from 'hamcrest-ts';
import { assertThat } from 'hamcrest-ts';

declare const params: Record<string, string>, state: { id: number }, calls: [number][], send: (n: number) => void;
declare function read<T = unknown>(key: string): T | undefined;
declare function setting<T = string>(): T;
const parse = (text = '') => JSON.parse(text);

export async function genericCalls() {
  assertThat(document.querySelector('.a'), h.hasProperties({ id: 'x' }));
  assertThat('why', document.querySelectorAll('.a'), h.everyItem(h.hasProperty('id')));
  assertThat(read('k'), h.containsString('x'));
  assertThat(new Map(), h.hasEntry('a', 1));
  assertThat([1].map((n) => ({ n })), h.hasItem(h.satisfies('odd', ({ n }) => n % 2 === 1)));
  h.assertSoftly((assertThat) => assertThat(document.querySelector('.a'), h.hasProperty('id', 'x')));
  await h.eventually(() => document.querySelector('.a'), h.hasProperty('id', 'x'));
  await h.consistently(() => read('k'), h.is(1), { duration: 1 });
  // @ts-expect-error
  assertThat(setting(), h.is(1));
  // @ts-expect-error
  assertThat(document.querySelector('.a')!, h.equalTo(42));
}

export async function nullAndUndefined() {
  assertThat(params['id'], h.sameInstance(undefined));
  assertThat(state, h.is(null));
  assertThat([state], h.equalTo([{ id: undefined }]));
  assertThat([state], h.not(h.hasItem(h.hasProperty('id', null))));
  assertThat([1], h.containsExactly(1, undefined));
  assertThat(send, h.wasCalledWith(undefined));
  assertThat(state, h.having('id', (one) => one.id, undefined));
  let seen;
  [1].forEach((n) => (seen = n));
  assertThat(seen, h.equalTo(1));
  assertThat({ seen }, h.hasProperties({ seen: h.greaterThan(0) }));
  const error: Error | null = null;
  assertThat(error, h.allOf(h.hasMessage('a'), h.hasProperty('name', 'b')));
  await h.promiseThat(Promise.resolve(1), h.fulfilled(undefined));
  // @ts-expect-error
  assertThat(state, h.hasProperty('di', undefined));
  // @ts-expect-error
  assertThat(state.id, h.is(params['id'] as string | undefined));
}

export function moreThanIsDeclared() {
  assertThat(state, h.equalTo({ id: h.isNumber(), extra: true }));
  assertThat([state], h.containsExactly({ id: h.anything(), extra: true }));
  assertThat(calls[0], h.equalTo([1, 0, [1]]));
  assertThat(calls, h.hasItem([h.greaterThan(0), 'a']));
  assertThat(send, h.wasCalledWith(1, 0, [1]));
  // @ts-expect-error
  assertThat(state, h.equalTo({ id: h.startsWith('a'), extra: true }));
  // @ts-expect-error
  assertThat(calls[0], h.equalTo(['a', 0]));
}

export async function promises(maybe: Promise<number> | undefined, either: number | Promise<number>, value: unknown) {
  await h.promiseThat(maybe, h.rejected());
  await h.promiseThat('why', maybe, h.fulfilled(h.satisfies('odd', (n) => n % 2 === 1)));
  await h.promiseThat(either, h.fulfilled(1));
  await h.promiseThat(value, h.fulfilled('a'));
  await h.promiseThat(parse(), h.fulfilled('a'));
  await h.promiseThat(() => either, h.fulfilled(1));
  await h.promiseThat(Promise.resolve(read('k')), h.fulfilled(1));
  await h.promiseThat<number>(Promise.resolve(1), h.fulfilled(1));
  // @ts-expect-error
  await h.promiseThat(maybe, h.fulfilled('a'));
  // @ts-expect-error
  await h.promiseThat(either, h.fulfilled('a'));
  // @ts-expect-error
  await h.promiseThat(1, h.fulfilled(1));
}

export async function anyStaysUsable() {
  const [defined, present, object, list, text, method] = parse();
  assertThat(defined, h.isDefined());
  assertThat(present, h.notNullValue());
  assertThat('why', object, h.isObject());
  assertThat(method, h.isFunction());
  assertThat([defined.a, present.b, object.c, method(1).d], h.hasSize(4));
  assertThat(list, h.isArray());
  expectTypeOf(list.map((item) => item.id)[0]).toBeAny();
  assertThat(text, h.isString());
  expectTypeOf(text).toBeString();
  expectTypeOf(await h.eventually(parse, h.isDefined())).toBeAny();
}

export async function typeParameters<T, E extends { id: number; role: 'a' | 'b' }>(one: T, entity: E, list: E[], maybe: E | null) {
  assertThat(entity, h.allOf(h.hasProperty('id', 1), h.hasProperties({ role: 'a' })));
  assertThat(list, h.everyItem(h.satisfies('positive', (item) => item.id > 0)));
  assertThat(one, h.anyOf(1, h.isString()));
  assertThat(one, h.having('self', (value: T) => value, one));
  assertThat(maybe, h.notNullValue());
  expectTypeOf<number>(maybe.id).toBeNumber();
  const some = list as E | E[];
  assertThat(some, h.isArray());
  expectTypeOf(some.length).toBeNumber();
  await h.promiseThat(Promise.resolve(entity), h.fulfilled(h.hasProperty('id', 1)));
  await h.eventually(() => entity, h.hasProperties({ id: 1 }));
  // @ts-expect-error
  assertThat(one, 1);
}

export function choices(flag: boolean, mixed: string | number) {
  assertThat(mixed, flag ? h.greaterThan(1) : h.startsWith('a'));
  assertThat<number, unknown>(1, h.greaterThan(1));
  assertThat(state as unknown, h.hasProperty('undeclared', 1));
}

export async function typesThatTheCompilerReadsLoosely(id: `${string}${number}`, nested: Promise<Promise<number>>) {
  await h.promiseThat(nested, h.fulfilled(h.is(4)));
  // @ts-expect-error
  await h.promiseThat(nested, h.fulfilled(h.is('4')));
  // @ts-expect-error
  assertThat(id, h.is(1));
  assertThat(id, h.is('hello123'));
}

export function constants(role: 'admin' | 'guest', user: { role: typeof role }) {
  const [one, other] = [{ id: 1, tags: ['a'] }, { id: 2, tags: ['b', 'c'] }] as const;
  assertThat(one, h.not(h.sameInstance(other)));
  assertThat(one, h.is(h.not(h.equivalentTo(other))));
  assertThat(one, h.noneOf(other, h.hasProperty('id', 3)));
  assertThat([one], h.not(h.hasItem(other)));
  // @ts-expect-error
  assertThat(one, h.equalTo(other));
  // @ts-expect-error
  assertThat(one, h.not(h.hasProperty('id', '1')));
  // @ts-expect-error
  assertThat(role, h.not('root'));
  // @ts-expect-error
  assertThat(user, h.not(h.hasProperties({ role: 'root' })));
}

export function mistakesBesideTheQuickPath(user: { id: number; tags: string[]; pair: [number, string]; home?: { city: string } }) {
  // @ts-expect-error
  assertThat(user, h.hasDeepProperties({ id: 1, tgas: ['a'] }));
  // @ts-expect-error
  assertThat(user, h.hasDeepProperties({ home: { town: 'a' } }));
  // @ts-expect-error
  assertThat(user, h.hasProperties({ id: h.startsWith('a') }));
  // @ts-expect-error
  assertThat(user, h.equivalentTo({ id: 1, tags: [h.greaterThan(1)], pair: [1, 'a'] }));
  // @ts-expect-error
  assertThat(user, h.equalTo({ id: 1, tags: ['a'], pair: ['a', 1] }));
}
