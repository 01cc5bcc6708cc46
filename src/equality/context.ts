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
  /** Whether a getter inside that getter's result has made a new instance. */
  readonly isMadeByNestedGetter: boolean;
  /** The ids of the classes whose members were followed on the way here. */
  readonly classesMet: readonly unknown[];
}

/** The top of a value, if no option names a path. */
export const TOP_SCOPE: Scope = {
  pathsAhead: undefined,
  getterDepth: 0,
  isInsideGetter: false,
  isMadeByNestedGetter: false,
  classesMet: [],
};

export function scopeAt(scope: Scope, pathsAhead: PathsAhead | undefined): Scope {
  return pathsAhead === scope.pathsAhead ? scope : { ...scope, pathsAhead };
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
  /** The matchers that stand inside an expected value, with the nearest first. */
  matchersIn(expected: object): object[];
}

/** What the rules note down in the course of one comparison. */
export interface RuleMemory {
  /** For each handler that was asked, whether its `data` ever gave any. */
  gaveData: Map<Handler, boolean> | undefined;
  /** How many more stored objects may be followed from the getters of the current instance. */
  linkBudget: number;
  /** How many instances have overrun that budget. */
  budgetOverruns: number;
}

/** How many outcomes of matchers one comparison keeps. An explanation runs any other matcher again. */
export const MAX_KEPT_OUTCOMES = 10_000;
