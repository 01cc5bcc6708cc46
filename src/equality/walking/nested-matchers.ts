import { isSame, isThrown, MISSING } from '../../value/read';
import { MAX_KEPT_OUTCOMES } from '../context';
import type { MatcherOutcome, MatcherSupport } from '../settings';
import type { Verdict } from '../verdict';
import { MatcherSearch } from './matcher-search';
import { PairMap } from './pair-map';

/** A Map takes -0 for 0, but a matcher may not. */
const NEGATIVE_ZERO = {};

/** Finds and runs the matchers inside an expected value. Each runs once for a value, though pairing may ask again. */
export class NestedMatchers {
  /** While a matcher runs, an error is the matcher's own, and must not be taken for a failed read. */
  isRunning = false;
  #outcomes: PairMap<MatcherOutcome> | undefined = undefined;
  #search: MatcherSearch | undefined = undefined;

  constructor(
    private readonly support: MatcherSupport,
    readonly context: object | undefined,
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

  inTrial(trial: () => Verdict): Verdict {
    return this.support.inTrial(trial, this.context);
  }

  /** The matchers in an expected value, with the nearest first. */
  findIn(expected: object): object[] {
    return (this.#search ??= new MatcherSearch(this.support)).matchersIn(expected);
  }
}
