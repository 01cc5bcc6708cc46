import { expectTypeOf } from 'expect-type';
import * as h from 'hamcrest-ts';
import { assertThat, type Matcher } from 'hamcrest-ts';
import * as v from 'valibot';
import { z } from 'zod';

/** What a matcher proves. */
declare function proof<T, Proven>(matcher: Matcher<T, Proven>): Proven;

expectTypeOf(proof(h.instanceOf(RangeError))).toEqualTypeOf<RangeError>();
expectTypeOf(proof(h.isString())).toBeString();
expectTypeOf(proof(h.isNumber())).toBeNumber();
expectTypeOf(proof(h.isBigInt())).toEqualTypeOf<bigint>();
expectTypeOf(proof(h.isBoolean())).toBeBoolean();
expectTypeOf(proof(h.isSymbol())).toBeSymbol();
expectTypeOf(proof(h.isFunction())).toBeFunction();
expectTypeOf(proof(h.isArray())).toEqualTypeOf<unknown[]>();
expectTypeOf(proof(h.isObject())).toEqualTypeOf<object>();
expectTypeOf(proof(h.isDate())).toEqualTypeOf<Date>();
expectTypeOf(proof(h.isPromise())).toEqualTypeOf<PromiseLike<unknown>>();
expectTypeOf(proof(h.conformsTo(z.object({ id: z.string().transform(Number) })))).toEqualTypeOf<{ id: string }>();
expectTypeOf(proof(h.conformsTo(v.array(v.number())))).toEqualTypeOf<number[]>();
expectTypeOf(proof(h.satisfies('text', (x: unknown): x is string => typeof x === 'string'))).toBeString();
expectTypeOf(proof(h.describedAs('text', h.is(h.isString())))).toBeString();
expectTypeOf(proof(h.allOf(h.isString(), h.startsWith('a')))).toBeString();
expectTypeOf(proof(h.both(h.isString()).and(h.startsWith('a')))).toBeString();
expectTypeOf(proof(h.anyOf(h.isString(), h.isNumber()))).toEqualTypeOf<string | number>();
expectTypeOf(proof(h.either(h.isString()).or(h.isNumber()))).toEqualTypeOf<string | number>();
expectTypeOf(proof(h.asMatcher(h.isString()))).toBeString();

expectTypeOf(proof(h.anyOf(h.isString(), 1))).toBeUnknown();
expectTypeOf(proof(h.allOf(...[h.isString(), h.isNumber()].slice(1)))).toBeUnknown();
expectTypeOf(proof(h.not(h.isString()))).toBeUnknown();
expectTypeOf(proof(h.is('a'))).toBeUnknown();
expectTypeOf(proof(h.isNull())).toBeUnknown();
expectTypeOf(proof(h.isUndefined())).toBeUnknown();
expectTypeOf(proof(h.isTrue())).toBeUnknown();
expectTypeOf(proof(h.isFalse())).toBeUnknown();
expectTypeOf(proof(h.truthy())).toBeUnknown();
expectTypeOf(proof(h.falsy())).toBeUnknown();

export function unions(a: string | Date, b: string | null | undefined, c: typeof b, d: number | number[], e: unknown, f: typeof a) {
  assertThat(a, h.isString());
  expectTypeOf(a).toBeString();
  assertThat('why', b, h.notNullValue());
  expectTypeOf(b).toBeString();
  assertThat(c, h.isDefined());
  expectTypeOf(c).toEqualTypeOf<string | null>();
  assertThat(d, h.allOf(h.isArray(), h.hasSize(1)));
  expectTypeOf(d).toEqualTypeOf<number[]>();
  assertThat(e, h.anyOf(h.isString(), h.instanceOf(Date)));
  expectTypeOf(e).toEqualTypeOf<string | Date>();
  assertThat(f, h.satisfies('a date', (x): x is Date => x instanceof Date));
  expectTypeOf(f).toEqualTypeOf<Date>();
}

export function predicates(items: (string | number | null)[], anything: unknown[]) {
  expectTypeOf(items.filter(h.asPredicate(h.isString()))).toEqualTypeOf<string[]>();
  expectTypeOf(items.filter(h.asPredicate(h.notNullValue()))).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(anything.filter(h.asPredicate(h.isDate()))).toEqualTypeOf<Date[]>();
  expectTypeOf(items.filter(h.asPredicate(h.greaterThan(1)))).toEqualTypeOf<typeof items>();
}

export async function entryPoints(maybe: string | undefined, count: Promise<number>, emitter: { on(type: string, listener: () => void): void }) {
  h.assertSoftly((assertThat) => {
    assertThat(maybe, h.isString());
    expectTypeOf(maybe).toEqualTypeOf<string | undefined>();
    assertThat('why', 1 as string | number, h.greaterThan(0));
    // @ts-expect-error
    assertThat(maybe, h.greaterThan(0));
  });
  expectTypeOf(h.assertSoftly(async (_assertThat) => {})).toEqualTypeOf<Promise<void>>();
  expectTypeOf(h.assertSoftly((_assertThat) => {})).toBeVoid();

  await h.promiseThat(count, h.fulfilled(h.satisfies('odd', (n) => n % 2 === 1)));
  await h.promiseThat('why', () => count, h.anyOf(h.fulfilled(h.greaterThan(1)), h.rejected(RangeError, /far/)));
  await h.promiseThat(async () => 1 as string | number, h.fulfilled(h.greaterThan(1)));
  await h.promiseThat(count, h.not(h.fulfilled()));
  await h.promiseThat(Promise.reject(new Error()), h.fulfilled(1));
  // @ts-expect-error
  await h.promiseThat(count, h.fulfilled('a'));
  // @ts-expect-error
  await h.promiseThat(count, h.equalTo(1));
  // @ts-expect-error
  await h.promiseThat(count, h.rejected('boom'));

  expectTypeOf(await h.eventually(() => count, h.greaterThan(1))).toBeNumber();
  expectTypeOf(await h.eventually(() => maybe, h.notNullValue(), { signal: AbortSignal.timeout(1) })).toBeString();
  expectTypeOf(await h.eventually((): unknown => 1, h.isDate())).toEqualTypeOf<Date>();
  await h.consistently(() => maybe, h.startsWith('a'), { duration: 1 });
  // @ts-expect-error
  await h.eventually(() => count, h.startsWith('a'));
  // @ts-expect-error
  await h.consistently(() => count, h.is(1), {});

  expectTypeOf(await h.assertEvent(new EventTarget(), 'a', { matching: h.satisfies('x', (event) => event.bubbles) })).toEqualTypeOf<Event>();
  expectTypeOf(await h.assertEvent(document.body, 'click', { matching: h.instanceOf(MouseEvent) })).toEqualTypeOf<MouseEvent>();
  expectTypeOf(await h.assertEvent(emitter, 'a', { matching: h.isString(), failOn: ['b'] })).toBeString();
  await h.assertEvent(new EventTarget(), 'a', { matching: h.hasProperty('detail', 1) });
  await h.assertNoEvent(emitter, 'a', { duration: 1 });
  // @ts-expect-error
  await h.assertEvent({}, 'a');
  // @ts-expect-error
  await h.assertNoEvent(emitter, 'a', {});
}

export function aFlagThatChanges(door: { isOpen: boolean; open(): void }) {
  h.assertThat(door.isOpen, h.isFalse());
  door.open();
  h.assertThat(door.isOpen, h.isTrue());
}
