import type { Step } from '../description/path';
import { missingProperty } from '../description/similar-key';
import { isObjectLike, lookUp, MISSING, read, readItem } from '../value/read';
import type { Parts, Rules } from './difference';
import { MATCH, MISMATCH, type Verdict } from './verdict';

export type Pair = readonly [step: Step | undefined, actual: unknown, expected: unknown];

/** Parts that have been read already. */
export function listedParts(pairs: readonly Pair[]): Parts {
  return {
    count: pairs.length,
    step: (index) => pairs[index][0],
    actual: (index) => pairs[index][1],
    expected: (index) => pairs[index][2],
  };
}

// These two are classes, not closures, because a deep value has a hundred thousand of them alive at once.

export class SequenceParts implements Parts {
  readonly count: number;
  readonly ceiling: Verdict;
  readonly #actual: ArrayLike<unknown>;
  readonly #expected: ArrayLike<unknown>;

  constructor(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>) {
    this.count = Math.min(actual.length, expected.length);
    this.ceiling = actual.length === expected.length ? MATCH : MISMATCH;
    this.#actual = actual;
    this.#expected = expected;
  }

  get lengths(): [number, number] {
    return [this.#actual.length, this.#expected.length];
  }

  step(index: number): Step {
    return index;
  }

  actual(index: number): unknown {
    return readItem(this.#actual, index);
  }

  expected(index: number): unknown {
    return readItem(this.#expected, index);
  }
}

/** The expected keys in their order, then those that only the actual has. */
export class FieldParts implements Parts {
  readonly count: number;
  readonly #actual: object;
  readonly #expected: object;
  readonly #keys: readonly PropertyKey[];
  readonly #expectedCount: number;
  /** Which keys the actual has: all, those in a set, or any that it owns or inherits. */
  readonly #present: boolean | Set<PropertyKey>;

  /** Without `actualKeys`, only the expected keys count, and the actual may inherit them. */
  constructor(
    actual: object,
    expected: object,
    expectedKeys: readonly PropertyKey[],
    actualKeys?: readonly PropertyKey[],
  ) {
    const differing = actualKeys && !identical(actualKeys, expectedKeys) ? actualKeys : undefined;
    this.#actual = actual;
    this.#expected = expected;
    this.#keys = differing ? [...new Set([...expectedKeys, ...differing])] : expectedKeys;
    this.#expectedCount = expectedKeys.length;
    this.#present = differing ? new Set(differing) : !!actualKeys;
    this.count = this.#keys.length;
  }

  step(index: number): Step {
    return this.#keys[index];
  }

  actual(index: number): unknown {
    const key = this.#keys[index];
    if (!this.#present) return lookUp(this.#actual, key);
    return this.#present === true || this.#present.has(key) ? read(this.#actual, key) : MISSING;
  }

  expected(index: number): unknown {
    return index < this.#expectedCount ? read(this.#expected, this.#keys[index]) : MISSING;
  }

  missing(index: number): string {
    return missingProperty(this.#actual, this.#keys[index]);
  }
}

/** The same, where a key that holds `undefined` is as good as none. */
class DataFieldParts extends FieldParts {
  constructor(
    actual: object,
    expected: object,
    expectedKeys: readonly PropertyKey[],
    actualKeys: readonly PropertyKey[],
    private readonly rules: Rules,
  ) {
    super(actual, expected, expectedKeys, actualKeys);
  }

  override actual(index: number): unknown {
    const value = super.actual(index);
    if (value !== MISSING && value !== undefined) return value;
    const wanted = this.expected(index);
    if (wanted === MISSING) return MISSING;
    return wanted === undefined || (isObjectLike(wanted) && this.rules.isMatcher(wanted)) ? undefined : value;
  }
}

export function fieldsOf(
  actual: object,
  expected: object,
  expectedKeys: readonly PropertyKey[],
  actualKeys: readonly PropertyKey[],
  rules: Rules,
): FieldParts {
  return rules.leniency
    ? new DataFieldParts(actual, expected, expectedKeys, actualKeys, rules)
    : new FieldParts(actual, expected, expectedKeys, actualKeys);
}

export function samePrimitive(one: unknown, other: unknown): boolean {
  return one === other || (one !== one && other !== other);
}

export function identical(one: ArrayLike<unknown>, other: ArrayLike<unknown>): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false;
  return true;
}
