import { refusal } from '../../shared/refusal';
import {
  caught,
  getPrototypeOf,
  isArray,
  isObjectLike,
  isThrown,
  MISSING,
  OBJECT_PROTOTYPE,
  ownKeys,
  read,
  readItem,
} from '../../value/read';
import {
  type Branch,
  type Difference,
  type Judgement,
  type Leaf,
  type Parts,
  type Rules,
  type Scope,
  unlike,
} from '../difference';
import { MAX_KEPT, memberParts, type Referee } from '../pairing/unordered';
import { MATCH, type Verdict } from '../verdict';
import { branchOf, isOpen, record } from './branch';
import { Memo, PairMap } from './memo';
import { open, samePrimitive } from './open';
import { FieldParts, identical, SequenceParts } from './parts';

const MAX_DEPTH = 100_000;
const MAX_NESTED_TRIALS = 200;
/** Failed trials of items that are too deep to hash would otherwise fill the heap. */
const MAX_UNDONE = 500_000;
/** How many levels are compared by recursion, which is fast. Deeper ones use a stack of their own. */
const SHALLOW = 24;
/** A pair that took more steps than this is remembered, in case it is shared. Remembering all would be slow. */
const COSTLY = 200;

const ARRAY_PROTOTYPE: object = Array.prototype;
const NEGATIVE_ZERO = {};
const TOP_SCOPE: Scope = { getters: 0, derived: false };

/** One deep comparison. It stops at the first definite difference, and can go on from there to explain. */
export class Comparison implements Referee {
  /** The pairs that the recursion is inside, flat, up to `height`. */
  readonly #ancestors: unknown[] = [];
  #height = 0;
  #steps = 0;
  #trials = 0;
  #scope = TOP_SCOPE;
  /** The depth of the pair being opened, for the trials that it starts. */
  #depth = 0;
  #memo: Memo | undefined = undefined;
  #judged: PairMap<Judgement> | undefined = undefined;
  /** Whether the error on its way up is a matcher's own, rather than a failed read. */
  #escaping = false;

  constructor(readonly rules: Rules) {}

  /** The first difference, or nothing if the two are equal. */
  compare(actual: unknown, expected: unknown, depth = 0): Difference | undefined {
    if (!isObjectLike(expected) || actual === expected) {
      return samePrimitive(actual, expected) ? undefined : unlike(actual, expected);
    }
    const height = this.#height;
    const ancestors = this.#ancestors;
    const steps = this.#steps;
    if (height >= SHALLOW * 2) return this.#walk(this.#start(actual, expected, depth));
    const known = this.#recall(actual, expected);
    if (known !== undefined) return known ?? undefined;

    ancestors[height] = actual;
    ancestors[height + 1] = expected;
    this.#height = height + 2;
    let result: Difference | undefined;
    try {
      result = this.#objects(actual, expected, depth);
    } catch (error) {
      result = this.#unreadable(error, expected);
    }
    this.#height = height;
    if (this.#steps - steps > COSTLY && height > 0) this.#remember(actual as object, expected, result);
    return result;
  }

  /** As `compare`, for two lists whose order does not count. */
  compareInAnyOrder(actual: readonly unknown[], expected: readonly unknown[]): Difference | undefined {
    return this.#walk(branchOf(actual, expected, memberParts(actual, expected, this), 0, TOP_SCOPE));
  }

  trial(actual: unknown, expected: unknown, keep: boolean): Verdict {
    // Pairing matchers takes up to 25 million trials, so these go straight to the matcher.
    if (isObjectLike(expected) && this.#isJudge(actual, expected)) {
      return this.#judge(actual, expected, keep).verdict;
    }
    const depth = this.#depth;
    if (++this.#trials > MAX_NESTED_TRIALS || (this.#memo?.undone ?? 0) > MAX_UNDONE) {
      throw refusal('Items in any order look alike for over 200 levels. Compare them as arrays.', RangeError);
    }
    const verdict = this.#attempt(actual, expected, depth + 1)?.verdict ?? MATCH;
    this.#trials--;
    this.#depth = depth;
    return verdict;
  }

  /** Compares two values that may not belong together, inside a branch. */
  attemptIn(branch: Branch, actual: unknown, expected: unknown): Difference | undefined {
    this.#scope = branch.scope;
    return this.#attempt(actual, expected, branch.depth + 1);
  }

  /** Compares the parts of a branch that the verdict did not need, up to `end`. */
  finish(branch: Branch, end = branch.parts.count): void {
    while (branch.next < end) record(branch, this.#comparePart(branch));
  }

  /** Runs an explanation, during which `settle` makes a pair count as equal, so that it is told once. */
  explaining(explain: (settle: (branch: Branch) => boolean) => void): void {
    const memo = (this.#memo ??= new Memo());
    const { mark } = memo;
    const told = new PairMap<boolean>();
    explain(({ actual, expected, scope }) => {
      if (told.get(actual, expected)) return false;
      told.set(actual, expected, true);
      memo.set(actual, expected, scope.derived, null);
      return true;
    });
    memo.undo(mark);
  }

  #attempt(actual: unknown, expected: unknown, depth: number): Difference | undefined {
    const mark = this.#memo?.mark ?? 0;
    const result = this.compare(actual, expected, depth);
    if (result) this.#memo?.undo(mark);
    return result;
  }

  /** Arrays and literals are most of all data, so they have loops that make nothing until a part differs. */
  #objects(actual: unknown, expected: object, depth: number): Difference | undefined {
    if (typeof actual === 'object' && actual !== null) {
      const prototype: unknown = getPrototypeOf(expected);
      if (prototype === getPrototypeOf(actual) && isArray(actual) === isArray(expected)) {
        if (prototype === ARRAY_PROTOTYPE && isArray(actual)) {
          return this.#arrays(actual, expected as unknown[], depth);
        }
        if (prototype === OBJECT_PROTOTYPE && !this.rules.partial && !this.rules.isMatcher(expected)) {
          return this.#literals(actual, expected, depth);
        }
      }
    }
    return this.#walk(this.#open(actual, expected, depth));
  }

  #arrays(actual: unknown[], expected: unknown[], depth: number): Difference | undefined {
    const { length } = expected;
    if (actual.length !== length) {
      return branchOf(actual, expected, new SequenceParts(actual, expected), depth, this.#scope);
    }
    this.#steps += length;
    for (let index = 0; index < length; index++) {
      const one = readItem(actual, index);
      const other = readItem(expected, index);
      const difference = one === other ? undefined : this.compare(one, other, depth + 1);
      if (difference) {
        return this.#resume(actual, expected, new SequenceParts(actual, expected), depth, index, difference);
      }
    }
    return undefined;
  }

  #literals(actual: object, expected: object, depth: number): Difference | undefined {
    const actualKeys = ownKeys(actual);
    const keys = ownKeys(expected);
    this.#steps += keys.length;
    if (!identical(actualKeys, keys)) {
      return this.#walk(
        branchOf(actual, expected, new FieldParts(actual, expected, keys, actualKeys), depth, this.#scope),
      );
    }
    for (let index = 0; index < keys.length; index++) {
      const one = read(actual, keys[index]);
      const other = read(expected, keys[index]);
      const difference = one === other ? undefined : this.compare(one, other, depth + 1);
      if (difference) {
        return this.#resume(
          actual,
          expected,
          new FieldParts(actual, expected, keys, keys),
          depth,
          index,
          difference,
        );
      }
    }
    return undefined;
  }

  #resume(
    actual: object,
    expected: object,
    parts: Parts,
    depth: number,
    index: number,
    found: Difference,
  ): Difference | undefined {
    const branch = branchOf(actual, expected, parts, depth, this.#scope);
    branch.next = index;
    record(branch, found);
    return this.#walk(branch);
  }

  /** One level of any two values: the result, or a branch whose parts are still to compare. */
  #open(actual: unknown, expected: object, depth: number): Difference | undefined {
    if (depth > MAX_DEPTH) {
      throw refusal(
        'The values are nested over 100,000 levels deep. Compare a part of them at a time.',
        RangeError,
      );
    }
    this.#steps++;
    if (this.#isJudge(actual, expected)) {
      const outcome = this.#judge(actual, expected);
      return outcome.verdict === MATCH ? undefined : { verdict: outcome.verdict, actual, expected, outcome };
    }
    this.#depth = depth;
    const opened = open(actual, expected, this.#scope, this);
    if (!opened || 'verdict' in opened) return opened;
    this.#steps += opened.count;
    return branchOf(actual as object, expected, opened, depth, this.#scope);
  }

  /** As `open`, below the reach of recursion, where the memo stands in for the list of ancestors. */
  #start(actual: unknown, expected: object, depth: number): Difference | undefined {
    const known = this.#recall(actual, expected);
    if (known !== undefined) return known ?? undefined;
    if (isObjectLike(actual)) this.#remember(actual, expected, undefined);
    let result: Difference | undefined;
    try {
      result = this.#open(actual, expected, depth);
    } catch (error) {
      result = this.#unreadable(error, expected);
    }
    if (result && result.verdict !== MATCH && !isOpen(result) && isObjectLike(actual)) {
      this.#remember(actual, expected, result);
    }
    return result;
  }

  /** Compares the parts of a branch until its verdict is known, however deep they go. */
  #walk(root: Difference | undefined): Difference | undefined {
    if (!root?.parts) return root;
    const scope = this.#scope;
    const deep = this.#height >= SHALLOW * 2;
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
      this.#scope = branch.scope;
      if (deep && result) this.#remember(branch.actual, branch.expected, result);
      const parent = stack.pop();
      if (!parent) {
        this.#scope = scope;
        return result;
      }
      record((branch = parent), result);
    }
  }

  #comparePart({ parts, next, scope, depth }: Branch, deep = false): Difference | undefined {
    const actual = parts.actual(next);
    const expected = parts.expected(next);
    this.#scope = parts.scope?.(next) ?? scope;
    return deep && isObjectLike(expected) && actual !== expected
      ? this.#start(actual, expected, depth + 1)
      : this.compare(actual, expected, depth + 1);
  }

  #isJudge(actual: unknown, expected: object): boolean {
    return actual !== expected && actual !== MISSING && !isThrown(actual) && this.rules.isMatcher(expected);
  }

  /** Runs a nested matcher once for each value, though pairing and aligning may ask again. */
  #judge(actual: unknown, matcher: object, keep = true): Judgement {
    this.#judged ??= new PairMap();
    const judged = keep && this.#judged.size < MAX_KEPT ? this.#judged : undefined;
    const key = actual === 0 && 1 / actual < 0 ? NEGATIVE_ZERO : actual;
    let outcome = judged?.get(matcher, key);
    if (!outcome) {
      this.#escaping = true;
      outcome = this.rules.evaluate(matcher, actual);
      this.#escaping = false;
      judged?.set(matcher, key, outcome);
    }
    return outcome;
  }

  /** The result for a pair that was met before; `null` is "equal". */
  #recall(actual: unknown, expected: object): Difference | null | undefined {
    const ancestors = this.#ancestors;
    for (let index = 0; index < this.#height; index += 2) {
      if (ancestors[index] === actual && ancestors[index + 1] === expected) return null;
    }
    return this.#memo?.get(actual, expected, this.#scope.derived);
  }

  #remember(actual: object, expected: object, result: Difference | undefined): void {
    (this.#memo ??= new Memo()).set(actual, expected, this.#scope.derived, result ?? null);
  }

  #unreadable(error: unknown, expected: object): Leaf {
    if (this.#escaping) throw error;
    return unlike(caught(error), expected);
  }
}
