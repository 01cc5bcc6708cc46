import type { Handler } from '../value/handler';
import type { PathsAhead } from './paths-ahead';
import type { EqualitySettings } from './settings';
import type { Verdict } from './verdict';

/** Where in the two values a comparison is. */
export interface Scope {
  /** The position among the paths that the options name. There is none once no path lies ahead. */
  readonly pathsAhead: PathsAhead | undefined;
  /** How many getters were followed on the way here. */
  readonly getterDepth: number;
  /** Whether one of those getters belongs to an instance that has fields. */
  readonly isInsideGetter: boolean;
}

export function scopeAt(scope: Scope, pathsAhead: PathsAhead | undefined): Scope {
  if (pathsAhead === scope.pathsAhead) return scope;
  return { pathsAhead, getterDepth: scope.getterDepth, isInsideGetter: scope.isInsideGetter };
}

/** What the rules can ask of the comparison that applies them to one pair of objects. */
export interface ComparisonContext {
  readonly settings: EqualitySettings;
  readonly scope: Scope;
  readonly memory: RuleMemory;
  /** Compares two values that may not belong together. `keepsOutcome` saves a matcher's outcome for the explanation. */
  trial(
    actual: unknown,
    expected: unknown,
    pathsAhead: PathsAhead | undefined,
    keepsOutcome: boolean,
  ): Verdict;
  /** The first matcher that stands inside an expected value. */
  matcherIn(expected: object): object | undefined;
  /** All the matchers that stand inside an expected value. */
  matchersIn(expected: object): object[];
}

/** What the rules note down in the course of one comparison. */
export interface RuleMemory {
  /** For each handler that was asked, whether its `data` gave anything but `undefined`. */
  gaveData: Map<Handler, boolean> | undefined;
  /** How many stored objects were followed inside the result of the current getter. */
  linksFollowed: number;
}

/** How many outcomes of matchers one comparison keeps. An explanation runs any other matcher again. */
export const MAX_KEPT_OUTCOMES = 10_000;
