import type { Step } from '../description/path';
import { missingProperty } from '../description/similar-key';
import { lookUp, MISSING, read } from '../value/read';
import type { Parts } from './difference';
import { MATCH, MISMATCH } from './verdict';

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

export function sequenceParts(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>): Parts {
  const lengths = [actual.length, expected.length] as const;
  return {
    count: Math.min(lengths[0], lengths[1]),
    step: (index) => index,
    actual: (index) => read(actual, index),
    expected: (index) => read(expected, index),
    ceiling: lengths[0] === lengths[1] ? MATCH : MISMATCH,
    lengths,
  };
}

/** The expected keys in their order, then those that only the actual has. */
export function fieldParts(
  actual: object,
  expected: object,
  actualKeys: readonly PropertyKey[],
  expectedKeys: readonly PropertyKey[],
): Parts {
  let keys = expectedKeys;
  let present: Set<PropertyKey> | undefined;
  if (!sameKeys(actualKeys, expectedKeys)) {
    present = new Set(actualKeys);
    keys = [...new Set([...expectedKeys, ...actualKeys])];
  }
  return {
    count: keys.length,
    step: (index) => keys[index],
    actual: (index) => (present?.has(keys[index]) === false ? MISSING : read(actual, keys[index])),
    expected: (index) => (index < expectedKeys.length ? read(expected, keys[index]) : MISSING),
    missing: (index) => missingProperty(actual, keys[index]),
  };
}

/** Only the keys that a pattern names, which the actual may also inherit. */
export function patternParts(actual: object, pattern: object, keys: readonly PropertyKey[]): Parts {
  return { ...fieldParts(actual, pattern, keys, keys), actual: (index) => lookUp(actual, keys[index]) };
}

export function sameKeys(one: readonly PropertyKey[], other: readonly PropertyKey[]): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false;
  return true;
}
