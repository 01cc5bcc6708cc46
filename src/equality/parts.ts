import type { Step } from '../description/findings/path';
import type { Phrase } from '../description/phrase';
import { missingProperty } from '../description/printing/similar-key';
import { lookUp } from '../value/probe';
import { areIdentical, isObjectLike, MISSING, read, readItem } from '../value/read';
import { type Scope, scopeAt } from './context';
import type { EqualitySettings } from './settings';
import { MATCH, MISMATCH, type Verdict } from './verdict';

/** The parts of two objects, side by side. A part that one side lacks is `MISSING`. Each is read only when asked for. */
export interface Parts {
  readonly count: number;
  actual(index: number): unknown;
  expected(index: number): unknown;
  /** The step that a message shows for a part. A part that stands for the whole object has none. */
  step(index: number): Step | undefined;
  /** The scope inside a part, if that is not simply one step further than `outer`. */
  scope?(index: number, outer: Scope): Scope | undefined;
  /** The best verdict that is possible, whatever the parts hold. For example, two lengths may differ. */
  readonly ceiling?: Verdict;
  /** The index of the first part that may differ. */
  readonly start?: number;
  /** For sequences, the two lengths. */
  readonly lengths?: readonly [actual: number, expected: number];
  /** For collections in any order, the items that found no partner. */
  readonly leftovers?: Leftovers;
  /** How many of the first parts this part may be worked out from. A difference in those would show here again. */
  sourcesOf?(index: number): number;
  /** The words for a part that the actual value lacks, if there is more to say than "was missing". */
  missing?(index: number): Phrase;
}

export interface Leftovers {
  readonly actual: readonly unknown[];
  readonly expected: readonly unknown[];
  /** Indexes into `actual`. */
  readonly extra: readonly number[];
  /** Indexes into `expected`. */
  readonly missing: readonly number[];
  /** For each index into `actual`, the index of its partner in `expected`, or -1. */
  readonly partners: ArrayLike<number>;
}

/** One part that has been read already. */
export interface Part {
  readonly actual: unknown;
  readonly expected: unknown;
  readonly step?: Step;
  readonly scope?: Scope;
  /** Whether the part is the whole object in another form, such as the result of `toString`. */
  readonly restatesAll?: boolean;
}

export function scopeOfPart(parts: Parts, index: number, outer: Scope): Scope {
  const scope = parts.scope?.(index, outer);
  if (scope || !outer.pathsAhead) return scope ?? outer;
  const step = parts.step(index);
  return step === undefined ? outer : scopeAt(outer, outer.pathsAhead.next(step));
}

export function listedParts(list: readonly Part[]): Parts {
  return {
    count: list.length,
    actual: (index) => list[index].actual,
    expected: (index) => list[index].expected,
    step: (index) => list[index].step,
    scope: (index) => list[index].scope,
  };
}

/** Nothing is left to compare, so the two objects are equal. */
export const NO_PARTS: Parts = listedParts([]);

/** Some parts, followed by others that may be worked out from them. */
export function withDerivedParts(first: Parts, derived: readonly Part[]): Parts {
  if (derived.length === 0) return first;
  const { count } = first;
  return {
    count: count + derived.length,
    actual: (index) => (index < count ? first.actual(index) : derived[index - count].actual),
    expected: (index) => (index < count ? first.expected(index) : derived[index - count].expected),
    step: (index) => (index < count ? first.step(index) : derived[index - count].step),
    scope: (index, outer) => (index < count ? first.scope?.(index, outer) : derived[index - count].scope),
    missing: first.missing?.bind(first),
    sourcesOf: (index) => (index < count ? 0 : derived[index - count].restatesAll ? index : count),
  };
}

/** An item of a list. A hole reads as `undefined`, except in a strict comparison. */
export function itemAt(list: ArrayLike<unknown>, index: number, settings: EqualitySettings): unknown {
  const item = readItem(list, index);
  return item === undefined && settings.isStrict && !(index in list) ? MISSING : item;
}

// These two are classes rather than closures, because a deep value has 100,000 of them alive at once.

export class SequenceParts implements Parts {
  readonly count: number;
  readonly ceiling: Verdict;

  constructor(
    private readonly actualItems: ArrayLike<unknown>,
    private readonly expectedItems: ArrayLike<unknown>,
    private readonly settings: EqualitySettings,
    readonly start = 0,
  ) {
    this.count = Math.min(actualItems.length, expectedItems.length);
    this.ceiling = actualItems.length === expectedItems.length ? MATCH : MISMATCH;
  }

  get lengths(): [number, number] {
    return [this.actualItems.length, this.expectedItems.length];
  }

  step(index: number): Step {
    return index;
  }

  actual(index: number): unknown {
    return itemAt(this.actualItems, index, this.settings);
  }

  expected(index: number): unknown {
    return itemAt(this.expectedItems, index, this.settings);
  }
}

/** The expected keys in their order, and then the keys that only the actual object has. */
export class FieldParts implements Parts {
  readonly count: number;
  readonly #keys: readonly PropertyKey[];
  /** It is needed only if the two objects have different keys. */
  readonly #actualKeySet: ReadonlySet<PropertyKey> | undefined;

  /** Without `actualKeys`, only the expected keys count, and the actual object may inherit them. */
  constructor(
    private readonly actualObject: object,
    private readonly expectedObject: object,
    private readonly settings: EqualitySettings,
    private readonly expectedKeys: readonly PropertyKey[],
    private readonly actualKeys?: readonly PropertyKey[],
  ) {
    const keysDiffer = actualKeys && !areIdentical(actualKeys, expectedKeys);
    this.#keys = keysDiffer ? [...new Set([...expectedKeys, ...actualKeys])] : expectedKeys;
    this.#actualKeySet = keysDiffer ? new Set(actualKeys) : undefined;
    this.count = this.#keys.length;
  }

  step(index: number): Step {
    return this.#keys[index];
  }

  actual(index: number): unknown {
    const value = this.#readActual(this.#keys[index]);
    if (!this.settings.isByData || (value !== MISSING && value !== undefined)) return value;
    // By data, a missing key and `undefined` are the same. Give whichever of the two the expected side asks about.
    const expected = this.expected(index);
    if (expected === MISSING || expected === undefined) return expected;
    return isObjectLike(expected) && this.settings.matchers.isMatcher(expected) ? undefined : value;
  }

  expected(index: number): unknown {
    return index < this.expectedKeys.length ? read(this.expectedObject, this.#keys[index]) : MISSING;
  }

  missing(index: number): Phrase {
    return missingProperty(this.actualObject, this.#keys[index]);
  }

  #readActual(key: PropertyKey): unknown {
    if (!this.actualKeys) return lookUp(this.actualObject, key);
    return this.#actualKeySet?.has(key) === false ? MISSING : read(this.actualObject, key);
  }
}
