import { joined, type Phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import { requireNumber, requireOptions } from '../../src/matcher/arguments/plain-arguments';
import { isObjectLike, read } from '../../src/value/read';

export interface Tolerance {
  /** The greatest distance from a number. */
  readonly around: (centre: number) => number;
  text(): Phrase;
}

/**
 * A share of the expected number, a distance from it, or both. With both, a number matches if it is within either.
 *
 * @inline
 */
export type Tolerances = { relative: number; absolute?: number } | { relative?: number; absolute: number };

/** Checks a distance, or `{ relative, absolute }`. */
export function readTolerance(caller: string, wanted: string, given: unknown): Tolerance {
  if (isObjectLike(given)) requireOptions(caller, given, ['relative', 'absolute']);
  const sizes = isObjectLike(given) ? [read(given, 'relative'), read(given, 'absolute')] : [undefined, given];
  const [relative, absolute] = sizes.map((size, index) =>
    size === undefined && sizes[1 - index] !== undefined
      ? undefined
      : requireNumber(caller, wanted, size, (value) => value >= 0 && value < Infinity),
  );
  return {
    around: (centre) => Math.max(relative ? relative * Math.abs(centre) : 0, absolute ?? 0),
    text: () =>
      joined(
        [
          ...(relative === undefined ? [] : [`${rounded(relative * 100)}%`]),
          ...(absolute === undefined ? [] : [showExpected(absolute)]),
        ],
        ' or ',
      ),
  };
}

/** Drops the noise that a subtraction or a product leaves in the last digits. */
export function rounded(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(10));
}
