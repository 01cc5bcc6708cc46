import { isThrown, MISSING } from '../../value/read';
import { type Judgement, MAX_KEPT, type Rules } from '../difference';
import { holdsMatcher } from '../holds-matcher';
import { PairMap } from './memo';

const NEGATIVE_ZERO = {};

/** Runs the matchers inside an expected value, once for each value, though pairing and aligning may ask again. */
export class NestedMatchers {
  /** Whether one is running, so that an error on its way up is its own, rather than a failed read. */
  running = false;
  #outcomes: PairMap<Judgement> | undefined = undefined;
  #holders: Map<object, boolean> | undefined = undefined;

  constructor(private readonly rules: Rules) {}

  /** Whether `expected` is a matcher, and there is a value for it to judge. */
  applies(actual: unknown, expected: object): boolean {
    return actual !== expected && actual !== MISSING && !isThrown(actual) && this.rules.isMatcher(expected);
  }

  areIn(expected: object): boolean {
    let holds = this.#holders?.get(expected);
    if (holds === undefined) {
      (this.#holders ??= new Map()).set(expected, (holds = holdsMatcher(expected, this.rules)));
    }
    return holds;
  }

  judge(actual: unknown, matcher: object, keep = true): Judgement {
    this.#outcomes ??= new PairMap();
    const outcomes = keep && this.#outcomes.size < MAX_KEPT ? this.#outcomes : undefined;
    const key = actual === 0 && 1 / actual < 0 ? NEGATIVE_ZERO : actual;
    let outcome = outcomes?.get(matcher, key);
    if (!outcome) {
      this.running = true;
      outcome = this.rules.evaluate(matcher, actual);
      this.running = false;
      outcomes?.set(matcher, key, outcome);
    }
    return outcome;
  }
}
