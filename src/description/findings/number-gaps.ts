import { pathNode, type Phrase, phrase } from '../phrase';
import { showActual, showContext, showExpected } from '../printing/print';
import { type Path, pathText } from './path';

interface Gap {
  readonly path: Path | undefined;
  readonly actual: number;
  readonly expected: number;
  /** It is infinite if either number is NaN, since that is further off than any other. */
  readonly size: number;
}

/** The largest differences among the numbers under one heading. If many differ, the first ten may be the least telling. */
export class NumberGaps {
  count = 0;
  #absolute: Gap | undefined;
  #relative: Gap | undefined;

  add(path: Path | undefined, actual: number, expected: number): void {
    const size = Math.abs(actual - expected);
    const gap = { path, actual, expected, size: Number.isNaN(size) ? Infinity : size };
    this.count++;
    if (!this.#absolute || gap.size > this.#absolute.size) this.#absolute = gap;
    if (shareOf(gap) > (this.#relative ? shareOf(this.#relative) : 0)) this.#relative = gap;
  }

  /** A line for the largest difference, and one for the largest relative difference if that is elsewhere. */
  lines(): Phrase[] {
    const [absolute, relative] = [this.#absolute as Gap, this.#relative];
    const first = phrase`the largest difference is ${inWords(absolute)}`;
    return relative && relative !== absolute
      ? [first, phrase`the largest relative difference is ${inWords(relative)}`]
      : [first];
  }
}

/** A difference as a share of the expected number. There is none of zero, or for a number that is not finite. */
function shareOf({ size, expected }: Gap): number {
  const share = size / Math.abs(expected);
  return Number.isFinite(share) ? share : 0;
}

function inWords(gap: Gap): Phrase {
  const { path, actual, expected, size } = gap;
  const share = shareOf(gap) > 0 ? ` (${Number((100 * shareOf(gap)).toPrecision(3))}%)` : '';
  const amount = size < Infinity ? phrase`${showContext(Number(size.toPrecision(6)))}${share}, ` : '';
  return phrase`${amount}at ${pathNode(pathText(path))}: was ${showActual(actual)}, expected ${showExpected(expected)}`;
}
