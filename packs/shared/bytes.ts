import { instanceOf, type Matcher, type ValueOrMatcher } from 'hamcrest-ts';
import { matcherOf } from './arguments';

/**
 * A Uint8Array, a Buffer or a list of numbers; or a matcher, which is given a Uint8Array.
 *
 * @inline
 */
export type ExpectedBytes = ValueOrMatcher<Uint8Array> | readonly number[];

/** The bytes of a Buffer, a typed array or an ArrayBuffer, without a copy. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return instanceOf(ArrayBuffer).matches(value) ? new Uint8Array(value as ArrayBuffer) : undefined;
}

export function bytesMatcher(caller: string, expected: ExpectedBytes): Matcher<never> {
  const isList = Array.isArray(expected) && expected.every((byte: number) => (byte & 255) === byte);
  const bytes = isList ? Uint8Array.from(expected) : expected;
  return matcherOf(caller, 'a Uint8Array, a list of bytes', bytes, instanceOf(Uint8Array).matches(bytes));
}
