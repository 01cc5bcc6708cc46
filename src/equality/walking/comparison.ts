import { refusal } from '../../shared/refusal';
import { isWithin } from '../../value/closeness';
import { caught, isObjectLike } from '../../value/read';
import { type ComparisonContext, type RuleMemory, type Scope, scopeAt, TOP_SCOPE } from '../context';
import {
  type Branch,
  branchOf,
  type Difference,
  isUndecided,
  type Leaf,
  mismatchOf,
  recordPart,
} from '../difference';
import { compareOneLevel } from '../fast-paths/choose-fast-path';
import type { Walker } from '../fast-paths/walker';
import { anyOrderParts } from '../pairing/any-order-parts';
import { scopeOfPart } from '../parts';
import { keyAt } from '../paths-ahead';
import { compareObjects } from '../rules/compare-objects';
import { type EqualitySettings, isPlainlyEqual } from '../settings';
import { CANNOT_JUDGE, MATCH, MISMATCH, type Verdict } from '../verdict';
import { NestedMatchers } from './nested-matchers';
import { PairMap } from './pair-map';
import { Visited } from './visited';

const MAX_DEPTH = 100_000;
const MAX_NESTED_TRIALS = 200;
/** Failed trials of items that are too deep to hash would otherwise fill the heap. */
const MAX_UNDONE = 500_000;
/** A pair that took more steps than this is cached, in case it is shared. Caching every pair would be slow. */
const COSTLY_STEPS = 200;

/**
 * One deep comparison. It walks two values, applies the rules at each level, and stops at the first mismatch.
 * Its methods give `undefined` for "no difference".
 */
export class Comparison implements Walker {
  steps = 0;
  readonly matchers: NestedMatchers;
  readonly #topScope: Scope;
  readonly #visited = new Visited();
  readonly #memory: RuleMemory = { gaveData: undefined, linkBudget: 0, budgetOverruns: 0 };
  #nestedTrials = 0;

  constructor(
    readonly settings: EqualitySettings,
    matchContext?: object,
  ) {
    this.matchers = new NestedMatchers(settings.matchers, matchContext);
    this.#topScope = scopeAt(TOP_SCOPE, settings.pathsAtTop);
  }

  /** Compares two whole values. */
  run(actual: unknown, expected: unknown): Difference | undefined {
    return this.compare(actual, expected, 0, this.#topScope) ?? this.#unjudgedIfNoData(actual, expected);
  }

  /** Compares two whole lists whose order does not count. */
  runInAnyOrder(actual: readonly unknown[], expected: readonly unknown[]): Difference | undefined {
    const parts = anyOrderParts(actual, expected, this.contextAt(0, this.#topScope), undefined);
    return (
      this.#walk(branchOf(actual, expected, parts, 0, this.#topScope)) ??
      this.#unjudgedIfNoData(actual, expected)
    );
  }

  /** For an explanation: the index of each item's equal in the expected list, if all have one. `scope` is that of the two lists. */
  pairUp(
    actual: readonly unknown[],
    expected: readonly unknown[],
    scope: Scope,
  ): ArrayLike<number> | undefined {
    const parts = anyOrderParts(actual, expected, this.contextAt(0, scope), scope.pathsAhead?.next());
    return this.#walk(branchOf(actual, expected, parts, 0, scope)) ? undefined : parts.leftovers?.partners;
  }

  compare(actual: unknown, expected: unknown, depth: number, scope: Scope): Difference | undefined {
    if (!isObjectLike(expected) || actual === expected) return this.#compareWhole(actual, expected, scope);
    const visited = this.#visited;
    if (visited.isDeep) return this.#walk(this.#compareDeepLevel(actual, expected, depth, scope));
    const known = visited.recall(actual, expected, scope);
    if (known) return known.difference;

    const stepsBefore = this.steps;
    let difference: Difference | undefined;
    visited.enter(actual, expected, scope);
    try {
      difference = this.#walk(compareOneLevel(this, actual, expected, depth, scope));
    } catch (error) {
      difference = this.#failedRead(error, expected);
    }
    visited.leave();
    if (this.steps - stepsBefore > COSTLY_STEPS && !visited.isAtTop) {
      visited.remember(actual, expected, scope, difference);
    }
    return difference;
  }

  /** Applies the rules to one level of two values. A branch that it returns has all its parts left to compare. */
  applyRules(actual: unknown, expected: object, depth: number, scope: Scope): Difference | undefined {
    if (depth > MAX_DEPTH) {
      throw refusal(
        'The values are nested over 100,000 levels deep. Compare a part of them at a time.',
        RangeError,
      );
    }
    this.steps++;
    // Rule 1: an option or a matcher decides.
    if (scope.pathsAhead?.isIgnored) return undefined;
    if (this.matchers.applies(actual, expected)) {
      const outcome = this.matchers.judge(actual, expected);
      return outcome.verdict === MATCH ? undefined : { verdict: outcome.verdict, actual, expected, outcome };
    }
    const result = compareObjects(actual, expected, this.contextAt(depth, scope));
    if ('verdict' in result) return result;
    this.steps += result.count;
    return branchOf(actual as object, expected, result, depth, scope);
  }

  contextAt(depth: number, scope: Scope): ComparisonContext {
    return {
      settings: this.settings,
      scope,
      memory: this.#memory,
      trial: (actual, expected, pathsAhead, keepsOutcome) =>
        this.#trial(actual, expected, depth + 1, scopeAt(scope, pathsAhead), keepsOutcome),
      matchersIn: (expected) => this.matchers.findIn(expected),
    };
  }

  /** For an explanation: compares two values that may not belong together, as if they were one part of a branch. */
  tryInBranch(branch: Branch, actual: unknown, expected: unknown, index = 0): Difference | undefined {
    return this.#try(actual, expected, branch.depth + 1, scopeOfPart(branch.parts, index, branch.scope));
  }

  /** For an explanation: compares the parts of a branch that the verdict did not need, up to `end`. */
  finish(branch: Branch, end = branch.parts.count): void {
    while (branch.next < end) recordPart(branch, this.#compareNextPart(branch, false));
  }

  /** Runs an explanation. Once `claim` has accepted a pair, the pair counts as equal, so that it is reported only once. */
  explainOnce(explain: (claim: (branch: Branch) => boolean) => void): void {
    const { mark } = this.#visited;
    const claimed = new PairMap<boolean>();
    explain(({ actual, expected, scope }) => {
      if (claimed.get(actual, keyAt(expected, scope.pathsAhead))) return false;
      claimed.set(actual, keyAt(expected, scope.pathsAhead), true);
      this.#visited.remember(actual, expected, scope, undefined);
      return true;
    });
    this.#visited.undo(mark);
  }

  /** For an explanation: whether a difference leads only to pairs that were claimed, as when items point back to their owner. */
  isReported(difference: Difference, levels = 3): boolean {
    if (!difference.parts) return false;
    const known = this.#visited.recall(difference.actual, difference.expected, difference.scope);
    if (known && !known.difference) return true;
    if (levels === 0 || (difference.parts.ceiling ?? MATCH) !== MATCH) return false;
    const areReported = (): boolean =>
      [...(difference.found?.values() ?? [])].every((part) => this.isReported(part, levels - 1));
    if (!areReported()) return false;
    this.finish(difference);
    return areReported();
  }

  /** Compares with a primitive, or with the very same object. Rule 1 applies here too. */
  #compareWhole(actual: unknown, expected: unknown, scope: Scope): Leaf | undefined {
    if (isPlainlyEqual(actual, expected, this.settings) || scope.pathsAhead?.isIgnored) return undefined;
    const { tolerance } = this.settings;
    if (tolerance && typeof actual === 'number' && typeof expected === 'number') {
      if (isWithin(actual, expected, tolerance(expected))) return undefined;
    }
    return mismatchOf(actual, expected);
  }

  /** Compares the parts of a branch until its verdict is known. Deep values use a stack here instead of recursion. */
  #walk(top: Difference | undefined): Difference | undefined {
    if (!top?.parts) return top;
    const { isDeep } = this.#visited;
    const parents: Branch[] = [];
    let branch = top;
    for (;;) {
      if (isUndecided(branch)) {
        const part = this.#compareNextPart(branch, isDeep);
        if (part && isUndecided(part)) {
          parents.push(branch);
          branch = part as Branch;
        } else recordPart(branch, part);
        continue;
      }
      const rest =
        branch.verdict !== MISMATCH && 'continued' in branch.parts ? branch.parts.continued() : undefined;
      if (rest && !('verdict' in rest)) {
        branch.parts = rest;
        continue;
      }
      const difference = rest ?? (branch.verdict === MATCH ? undefined : branch);
      if (isDeep && difference) {
        this.#visited.remember(branch.actual, branch.expected, branch.scope, difference);
      }
      const parent = parents.pop();
      if (!parent) return difference;
      recordPart(parent, difference);
      branch = parent;
    }
  }

  #compareNextPart(branch: Branch, isDeep: boolean): Difference | undefined {
    const { parts, next, depth } = branch;
    const actual = parts.actual(next);
    const expected = parts.expected(next);
    const scope = scopeOfPart(parts, next, branch.scope);
    return isDeep && isObjectLike(expected) && actual !== expected
      ? this.#compareDeepLevel(actual, expected, depth + 1, scope)
      : this.compare(actual, expected, depth + 1, scope);
  }

  /** Like `applyRules`, below the levels that recursion reaches. Here every pair is cached, so that cycles end. */
  #compareDeepLevel(actual: unknown, expected: object, depth: number, scope: Scope): Difference | undefined {
    const known = this.#visited.recall(actual, expected, scope);
    if (known) return known.difference;
    this.#visited.remember(actual, expected, scope, undefined);
    let difference: Difference | undefined;
    try {
      difference = this.applyRules(actual, expected, depth, scope);
    } catch (error) {
      difference = this.#failedRead(error, expected);
    }
    if (difference && difference.verdict !== MATCH && !isUndecided(difference)) {
      this.#visited.remember(actual, expected, scope, difference);
    }
    return difference;
  }

  #trial(actual: unknown, expected: unknown, depth: number, scope: Scope, keepsOutcome: boolean): Verdict {
    if (scope.pathsAhead?.isIgnored) return MATCH;
    // Pairing matchers takes up to 25 million trials, so these go straight to the matcher.
    if (isObjectLike(expected) && this.matchers.applies(actual, expected)) {
      return this.matchers.judge(actual, expected, keepsOutcome).verdict;
    }
    if (++this.#nestedTrials > MAX_NESTED_TRIALS || this.#visited.undone > MAX_UNDONE) {
      throw refusal('Items in any order look alike for over 200 levels. Compare them as arrays.', RangeError);
    }
    const verdict = this.matchers.inTrial(() => this.#try(actual, expected, depth, scope)?.verdict ?? MATCH);
    this.#nestedTrials--;
    return verdict;
  }

  /** Compares two values, and forgets what was assumed on the way if they differ. */
  #try(actual: unknown, expected: unknown, depth: number, scope: Scope): Difference | undefined {
    const { mark } = this.#visited;
    const difference = this.compare(actual, expected, depth, scope);
    if (difference) this.#visited.undo(mark);
    return difference;
  }

  #failedRead(error: unknown, expected: object): Leaf {
    if (this.matchers.isRunning) throw error;
    return mismatchOf(caught(error), expected);
  }

  /** A `data` function that always gives `undefined` or the like would make any two values equal. */
  #unjudgedIfNoData(actual: unknown, expected: unknown): Leaf | undefined {
    const { gaveData } = this.#memory;
    if (!gaveData || ![...gaveData.values()].includes(false)) return undefined;
    return { verdict: CANNOT_JUDGE, actual, expected, cause: 'undefinedData' };
  }
}
