import { refusal } from '../../shared/refusal';
import { caught, isObjectLike } from '../../value/read';
import {
  type Branch,
  type Difference,
  type Leaf,
  type Referee,
  type Rules,
  type Scope,
  unlike,
} from '../difference';
import type { Place } from '../lenient/place';
import { memberParts } from '../pairing/unordered';
import { samePrimitive } from '../parts';
import { MATCH, type Verdict } from '../verdict';
import { branchOf, isOpen, record, scopeIn } from './branch';
import { PairMap } from './memo';
import { NestedMatchers } from './nested-matchers';
import { open } from './open';
import { openShallow, type Walker } from './plain-data';
import { tagged, Visited } from './visited';

const MAX_DEPTH = 100_000;
const MAX_NESTED_TRIALS = 200;
/** Failed trials of items that are too deep to hash would otherwise fill the heap. */
const MAX_UNDONE = 500_000;
/** A pair that took more steps than this is remembered, in case it is shared. Remembering all would be slow. */
const COSTLY = 200;

const TOP_SCOPE: Scope = { getters: 0, derived: false };

/** One deep comparison. It stops at the first definite difference, and can go on from there to explain. */
export class Comparison implements Referee, Walker {
  steps = 0;
  scope = TOP_SCOPE;
  readonly #visited = new Visited();
  readonly #matchers: NestedMatchers;
  #trials = 0;
  /** The depth of the pair being opened, for the trials that it starts. */
  #depth = 0;

  constructor(readonly rules: Rules) {
    this.#matchers = new NestedMatchers(rules);
    if (rules.leniency) this.scope = { ...TOP_SCOPE, place: rules.leniency.root };
  }

  /** The first difference, or nothing if the two are equal. */
  compare(actual: unknown, expected: unknown, depth = 0): Difference | undefined {
    if (!isObjectLike(expected) || actual === expected) {
      return samePrimitive(actual, expected) || this.#forgives(actual, expected)
        ? undefined
        : unlike(actual, expected);
    }
    const visited = this.#visited;
    if (visited.isDeep) return this.#walk(this.#openDeep(actual, expected, depth));
    const { steps, scope } = this;
    const known = visited.recall(actual, expected, scope);
    if (known !== undefined) return known ?? undefined;

    visited.enter(actual, expected, scope);
    let result: Difference | undefined;
    try {
      result = this.#walk(openShallow(this, actual, expected, depth));
    } catch (error) {
      result = this.#unreadable(error, expected);
    }
    visited.leave();
    if (this.steps - steps > COSTLY && !visited.isAtTop) {
      visited.remember(actual as object, expected, scope, result);
    }
    return result;
  }

  /** As `compare`, for two lists whose order does not count. */
  compareInAnyOrder(actual: readonly unknown[], expected: readonly unknown[]): Difference | undefined {
    return this.#walk(branchOf(actual, expected, memberParts(actual, expected, this), 0, TOP_SCOPE));
  }

  /** One level of any two values: the result, or a branch whose parts are still to compare. */
  open(actual: unknown, expected: object, depth: number): Difference | undefined {
    if (depth > MAX_DEPTH) {
      throw refusal(
        'The values are nested over 100,000 levels deep. Compare a part of them at a time.',
        RangeError,
      );
    }
    this.steps++;
    if (this.scope.place?.isIgnored) return undefined;
    if (this.#matchers.applies(actual, expected)) {
      const outcome = this.#matchers.judge(actual, expected);
      return outcome.verdict === MATCH ? undefined : { verdict: outcome.verdict, actual, expected, outcome };
    }
    this.#depth = depth;
    const opened = open(actual, expected, this.scope, this);
    if (!opened || 'verdict' in opened) return opened;
    this.steps += opened.count;
    return branchOf(actual as object, expected, opened, depth, this.scope);
  }

  trial(actual: unknown, expected: unknown, keep: boolean, place?: Place): Verdict {
    if (place?.isIgnored) return MATCH;
    // Pairing matchers takes up to 25 million trials, so these go straight to the matcher.
    if (isObjectLike(expected) && this.#matchers.applies(actual, expected)) {
      return this.#matchers.judge(actual, expected, keep).verdict;
    }
    const depth = this.#depth;
    if (++this.#trials > MAX_NESTED_TRIALS || this.#visited.undone > MAX_UNDONE) {
      throw refusal('Items in any order look alike for over 200 levels. Compare them as arrays.', RangeError);
    }
    const { scope } = this;
    if (place !== scope.place) this.scope = { ...scope, place };
    const verdict = this.#attempt(actual, expected, depth + 1)?.verdict ?? MATCH;
    this.scope = scope;
    this.#trials--;
    this.#depth = depth;
    return verdict;
  }

  holdsMatcher(expected: object): boolean {
    return this.#matchers.areIn(expected);
  }

  /** Compares two values that may not belong together, inside a branch, as if at the part `index`. */
  attemptIn(branch: Branch, actual: unknown, expected: unknown, index = 0): Difference | undefined {
    this.scope = scopeIn(branch, index);
    return this.#attempt(actual, expected, branch.depth + 1);
  }

  /** Compares the parts of a branch that the verdict did not need, up to `end`. */
  finish(branch: Branch, end = branch.parts.count): void {
    while (branch.next < end) record(branch, this.#comparePart(branch));
  }

  /** Runs an explanation, during which `settle` makes a pair count as equal, so that it is told once. */
  explaining(explain: (settle: (branch: Branch) => boolean) => void): void {
    const { mark } = this.#visited;
    const told = new PairMap<boolean>();
    explain(({ actual, expected, scope }) => {
      if (told.get(actual, tagged(expected, scope))) return false;
      told.set(actual, tagged(expected, scope), true);
      this.#visited.remember(actual, expected, scope, undefined);
      return true;
    });
    this.#visited.undo(mark);
  }

  #attempt(actual: unknown, expected: unknown, depth: number): Difference | undefined {
    const { mark } = this.#visited;
    const result = this.compare(actual, expected, depth);
    if (result) this.#visited.undo(mark);
    return result;
  }

  /** As `open`, below the reach of recursion. */
  #openDeep(actual: unknown, expected: object, depth: number): Difference | undefined {
    const { scope } = this;
    const known = this.#visited.recall(actual, expected, scope);
    if (known !== undefined) return known ?? undefined;
    if (isObjectLike(actual)) this.#visited.remember(actual, expected, scope, undefined);
    let result: Difference | undefined;
    try {
      result = this.open(actual, expected, depth);
    } catch (error) {
      result = this.#unreadable(error, expected);
    }
    if (result && result.verdict !== MATCH && !isOpen(result) && isObjectLike(actual)) {
      this.#visited.remember(actual, expected, scope, result);
    }
    return result;
  }

  /** Compares the parts of a branch until its verdict is known, however deep they go. */
  #walk(root: Difference | undefined): Difference | undefined {
    if (!root?.parts) return root;
    const { scope } = this;
    const deep = this.#visited.isDeep;
    const stack: Branch[] = [];
    for (let branch = root; ;) {
      if (isOpen(branch)) {
        const part = this.#comparePart(branch, deep);
        if (part && isOpen(part)) {
          stack.push(branch);
          branch = part as Branch;
        } else record(branch, part);
        continue;
      }
      const result = branch.verdict === MATCH ? undefined : branch;
      if (deep && result) this.#visited.remember(branch.actual, branch.expected, branch.scope, result);
      const parent = stack.pop();
      if (!parent) {
        this.scope = scope;
        return result;
      }
      record((branch = parent), result);
    }
  }

  #forgives(actual: unknown, expected: unknown): boolean {
    if (this.scope.place?.isIgnored) return true;
    return (
      typeof actual === 'number' &&
      typeof expected === 'number' &&
      !!this.rules.leniency?.isClose?.(actual, expected)
    );
  }

  #comparePart(branch: Branch, deep = false): Difference | undefined {
    const { parts, next, depth } = branch;
    const actual = parts.actual(next);
    const expected = parts.expected(next);
    this.scope = scopeIn(branch, next);
    return deep && isObjectLike(expected) && actual !== expected
      ? this.#openDeep(actual, expected, depth + 1)
      : this.compare(actual, expected, depth + 1);
  }

  #unreadable(error: unknown, expected: object): Leaf {
    if (this.#matchers.running) throw error;
    return unlike(caught(error), expected);
  }
}
