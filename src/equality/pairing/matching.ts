import { refusal } from '../../shared/refusal';
import { MATCH, MISMATCH, type Verdict } from '../verdict';

/** How many items can be paired by trying every actual item with every expected item. */
export const MAX_UNHASHED = 5000;

export function tooManyToPair(): Error {
  return refusal(
    'Over 5,000 items must be plain values to be compared in any order. Sort them and use containsExactly.',
    RangeError,
  );
}

type Fits = (actual: number, expected: number) => boolean;

/** A maximum bipartite matching of actual to expected items, which asks for as few verdicts as it can. */
export class Matching {
  /** For each actual item, the index of its partner, or -1. */
  readonly ofActual: Int32Array;
  /** For each expected item, the index of its partner, or -1. */
  readonly ofExpected: Int32Array;
  /** For each expected item, its verdicts so far. Each is stored plus one, so that 0 means "not asked". */
  readonly #rows: (Uint8Array | undefined)[] = [];
  #failures = 0;

  constructor(
    actualCount: number,
    expectedCount: number,
    private readonly judge: (actual: number, expected: number) => Verdict,
  ) {
    this.ofActual = new Int32Array(actualCount).fill(-1);
    this.ofExpected = new Int32Array(expectedCount).fill(-1);
  }

  join(actual: number, expected: number): void {
    this.ofActual[actual] = expected;
    this.ofExpected[expected] = actual;
  }

  /** Pairs two items that have no partners, if they match. */
  joinIfEqual(actual: number, expected: number): void {
    if (this.#verdict(actual, expected, Infinity) === MATCH) this.join(actual, expected);
  }

  /**
   * Whether the first `count` of many waiting items mismatch every actual item. The verdict is then certain, and those items
   * fill a message. Pairing the others would take quadratic time.
   */
  haveNoPartners(actuals: readonly number[], expecteds: readonly number[], count: number): boolean {
    const waiting = expecteds.filter((expected) => this.ofExpected[expected] < 0);
    const fitsNothing = (expected: number): boolean =>
      actuals.every((actual) => this.#verdict(actual, expected, Infinity) === MISMATCH);
    return waiting.length > 10 * count && waiting.slice(0, count).every(fitsNothing);
  }

  /**
   * Pairs as many of these items as possible, by verdicts of `least` or better. The lists must include any partners that they have.
   * This is Hopcroft and Karp's method: rounds of searches for the shortest chains of swaps that free a partner.
   */
  extend(actuals: readonly number[], expecteds: readonly number[], least: Verdict): void {
    // Reversed, so that items in the same order are found, and removed, at the end.
    const free = actuals.filter((actual) => this.ofActual[actual] < 0).reverse();
    const left = expecteds.filter((expected) => this.ofExpected[expected] < 0).length;
    // Above the limit, items must pair at nearly the first try. Below it, the number of failed tries is still bounded.
    const allowed =
      free.length * left > MAX_UNHASHED ** 2 ? 10 * this.ofActual.length : 2 * MAX_UNHASHED ** 2;
    const fits: Fits = (actual, expected) => this.#verdict(actual, expected, allowed) >= least;
    // No item becomes free again, so an expected item that found no free partner never will.
    const exhausted = new Set<number>();
    const takeFree = (expected: number): number | undefined => {
      const at = exhausted.has(expected) ? -1 : free.findLastIndex((actual) => fits(actual, expected));
      return at < 0 ? void exhausted.add(expected) : free.splice(at, 1)[0];
    };

    // The first round has nothing to swap with, so it only takes what is free.
    let waiting = expecteds.filter(
      (expected) => this.ofExpected[expected] < 0 && !this.#search(expected, [], fits, takeFree),
    );
    for (let before = Infinity; free.length > 0 && waiting.length < before;) {
      before = waiting.length;
      const layers = this.#layers(waiting, actuals, fits);
      waiting = waiting.filter((expected) => !this.#search(expected, layers, fits, takeFree));
    }
  }

  /** The paired actual items, grouped by how many swaps a waiting item needs to reach them. */
  #layers(waiting: readonly number[], actuals: readonly number[], fits: Fits): number[][] {
    const layers: number[][] = [];
    const unreached = actuals.filter((actual) => this.ofActual[actual] >= 0);
    for (let frontier = waiting; frontier.length > 0;) {
      const layer: number[] = [];
      for (const expected of frontier) {
        let kept = 0;
        for (const actual of unreached) {
          if (fits(actual, expected)) layer.push(actual);
          else unreached[kept++] = actual;
        }
        unreached.length = kept;
      }
      layers.push(layer);
      frontier = layer.map((actual) => this.ofActual[actual]);
    }
    return layers;
  }

  /** Finds a partner for `start`, moving others along if need be. It crosses out the items that it visits. */
  #search(
    start: number,
    layers: readonly number[][],
    fits: Fits,
    takeFree: (expected: number) => number | undefined,
  ): boolean {
    const chain = [start];
    const cursors = [0];
    while (chain.length > 0) {
      const top = chain.length - 1;
      const expected = chain[top];
      const spare = takeFree(expected);
      if (spare !== undefined) {
        // Each item in the chain takes the partner of the next, and the last item takes the spare.
        chain.forEach((holder, at) => this.join(at < top ? this.ofExpected[chain[at + 1]] : spare, holder));
        return true;
      }
      const unvisited = layers.at(top) ?? [];
      let at = cursors[top];
      while (at < unvisited.length && (unvisited[at] < 0 || !fits(unvisited[at], expected))) at++;
      cursors[top] = at;
      if (at === unvisited.length) chain.length = cursors.length = top;
      else {
        chain.push(this.ofActual[unvisited[at]]);
        cursors.push(0);
        unvisited[at] = -1;
      }
    }
    return false;
  }

  #verdict(actual: number, expected: number, allowed: number): number {
    const known = this.#rows[expected]?.[actual];
    if (known) return known - 1;
    const verdict = this.judge(actual, expected);
    const size = this.ofActual.length;
    if (verdict !== MATCH && ++this.#failures > allowed) throw tooManyToPair();
    if (size <= MAX_UNHASHED && (verdict !== MATCH || this.#rows[expected])) {
      (this.#rows[expected] ??= new Uint8Array(size))[actual] = verdict + 1;
    }
    return verdict;
  }
}
