import type { Phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import { requireNumber, requireOptions } from '../../src/matcher/arguments/plain-arguments';
import { isObjectLike, read } from '../../src/value/read';

export interface Tolerance {
  /** The greatest distance from a number. */
  readonly around: (centre: number) => number;
  text(): Phrase;
}

/** Checks a distance, or a share given as `{ relative }`. */
export function readTolerance(caller: string, wanted: string, given: unknown): Tolerance {
  const isRelative = isObjectLike(given);
  if (isRelative) requireOptions(caller, given, ['relative']);
  const size = requireNumber(
    caller,
    wanted,
    isRelative ? read(given, 'relative') : given,
    (value) => value >= 0 && value < Infinity,
  );
  return {
    around: (centre) => (isRelative ? size * Math.abs(centre) : size),
    text: () => (isRelative ? `${rounded(size * 100)}%` : showExpected(size)),
  };
}

/** Drops the noise that a subtraction or a product leaves in the last digits. */
export function rounded(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(10));
}
