import { childrenOf, substituteOf } from '../../value/children';
import { attempt, isObjectLike, isSame, isThrown, MISSING } from '../../value/read';
import { brandOf } from '../../value/type-of';
import { MAX_KEPT_OUTCOMES } from '../context';
import type { MatcherOutcome, MatcherSupport } from '../settings';
import { PairMap } from './pair-map';

/** How many values are searched for a matcher. An entity may lead to all that a program holds, but a test writes few. */
const MAX_SEARCHED = 2000;
/** After this many long searches the rest are short, so that a large graph of instances takes linear time. */
const MAX_LONG_SEARCHES = 500;
const SHORT_SEARCH = 50;

/** A Map takes -0 for 0, but a matcher may not. */
const NEGATIVE_ZERO = {};

/** Finds and runs the matchers inside an expected value. Each runs once for a value, though pairing may ask again. */
export class NestedMatchers {
  /** While a matcher runs, an error is the matcher's own, and must not be taken for a failed read. */
  isRunning = false;
  #outcomes: PairMap<MatcherOutcome> | undefined = undefined;
  #searchResults: Map<object, object | undefined> | undefined = undefined;
  #longSearches = 0;

  constructor(
    private readonly support: MatcherSupport,
    private readonly context: object | undefined,
  ) {}

  /** Whether `expected` is a matcher, and there is a value for it to judge. */
  applies(actual: unknown, expected: object): boolean {
    return actual !== expected && actual !== MISSING && !isThrown(actual) && this.support.isMatcher(expected);
  }

  judge(actual: unknown, matcher: object, keepsOutcome = true): MatcherOutcome {
    this.#outcomes ??= new PairMap();
    const outcomes = keepsOutcome && this.#outcomes.writes < MAX_KEPT_OUTCOMES ? this.#outcomes : undefined;
    const key = isSame(actual, -0) ? NEGATIVE_ZERO : actual;
    let outcome = outcomes?.get(matcher, key);
    if (!outcome) {
      this.isRunning = true;
      outcome = this.support.evaluate(matcher, actual, this.context);
      this.isRunning = false;
      outcomes?.set(matcher, key, outcome);
    }
    return outcome;
  }

  /** The matcher that is nearest to the top of an expected value. */
  findIn(expected: object): object | undefined {
    const results = (this.#searchResults ??= new Map<object, object | undefined>());
    if (!results.has(expected)) results.set(expected, this.search(expected).next().value ?? undefined);
    return results.get(expected);
  }

  /** The matchers in an expected value, with the nearest first. */
  *search(expected: object): Generator<object, void> {
    const limit = this.#longSearches < MAX_LONG_SEARCHES ? MAX_SEARCHED : SHORT_SEARCH;
    const queue = new Set<object>([expected]);
    let searched = 0;
    for (const value of queue) {
      if (isThrown(value)) continue;
      const isMatcher = brandOf(value) !== 'RegExp' && this.support.isMatcher(value);
      if (isMatcher) yield value;
      if (isMatcher || searched === limit) continue;
      attempt(() => {
        // A handler's data may itself be the matcher.
        const substitute = substituteOf(value);
        for (const [, child] of substitute ? [[undefined, substitute]] : childrenOf(value)) {
          if (isObjectLike(child)) queue.add(child);
          if (++searched === limit) return;
        }
      });
    }
    if (searched > 10 * SHORT_SEARCH) this.#longSearches++;
  }
}
