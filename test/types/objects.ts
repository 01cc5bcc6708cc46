import { expectTypeOf } from 'expect-type';
import * as h from 'hamcrest-ts';
import { assertThat } from 'hamcrest-ts';

type Result = { ok: true; value: number } | { ok: false; error: string };

type Shape = { kind: 'dot' } | { kind: 'box'; side: number };

interface User { name: string; age: number }

declare const users: User[];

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

declare class Counter { a: number; private c: number; add(): void }

export function keysThatATypeHides(element: HTMLElement, input: HTMLInputElement) {
  assertThat(new Counter(), h.equivalentTo({ a: 1, c: 2 }));
  assertThat(element, h.hasProperty('indeterminate', true));
  assertThat(element, h.hasProperties({ selectionStart: 0, selectionEnd: 1 }));
  assertThat(users[0], h.not(h.hasKey('password')));
  // @ts-expect-error
  assertThat(input, h.hasProperty('indetermined', true));
  // @ts-expect-error
  assertThat(new Counter(), h.equivalentTo({ a: '1', c: 2 }));
}
