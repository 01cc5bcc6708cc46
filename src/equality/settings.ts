import type { Report } from '../description/findings/report';
import type { Handler } from '../value/handler';
import { isSame } from '../value/read';
import type { PathsAhead } from './paths-ahead';
import type { Verdict } from './verdict';

/** All that differs between `equalTo`, `equivalentTo`, `deepStrictEqualTo` and `hasDeepProperties`. */
export interface EqualitySettings {
  readonly matchers: MatcherSupport;
  /** For `hasDeepProperties`: a plain object in the expected value allows more keys than it names. */
  readonly allowsMoreKeys: boolean;
  /** For `equivalentTo`: classes need not agree, and a key that holds `undefined` counts as missing. */
  readonly isByData: boolean;
  /** For `deepStrictEqualTo`: -0, holes, prototypes and all added fields count. */
  readonly isStrict: boolean;
  /** Whether an instance's `equals` method decides. */
  readonly useEquals: boolean;
  /** The top of the value, if `ignoring` or `anyOrder` names any path. */
  readonly pathsAtTop: PathsAhead | undefined;
  /** How far an actual number may be from an expected number. */
  readonly tolerance: ((expected: number) => number) | undefined;
  /** The handlers that hold for this comparison alone. */
  readonly compareBy: readonly Handler[];
}

/** What equality needs to know about matchers, which are built on top of it. */
export interface MatcherSupport {
  isMatcher(expected: object): boolean;
  /** `context` comes from the matcher that started the comparison. Equality only passes it on. */
  evaluate(matcher: object, actual: unknown, context: object | undefined): MatcherOutcome;
  /** Runs the comparison of two items that may not belong together, so that the context can forget what it learnt there. */
  inTrial(trial: () => Verdict, context: object | undefined): Verdict;
  explain(matcher: object, actual: unknown, outcome: MatcherOutcome, report: Report): void;
}

/** The outcome of a matcher. Equality reads only its verdict. */
export interface MatcherOutcome {
  readonly verdict: Verdict;
}

/** Whether two values are equal without a look inside them. */
export function isPlainlyEqual(actual: unknown, expected: unknown, settings: EqualitySettings): boolean {
  return isSame(actual, expected) || (actual === expected && !settings.isStrict);
}
