import { ARRAY, INSTANCE, PLAIN } from '../../value/kinds';
import { isObjectLike, isThrown, ownKeys } from '../../value/read';
import { typeOf } from '../../value/type-of';
import { isPromise, type Leaf, type Parts, type Scope, unlike } from '../difference';
import { entryParts, memberParts, type Referee } from '../pairing/unordered';
import { FieldParts, identical, SequenceParts } from '../parts';
import { CANNOT_JUDGE, MISMATCH } from '../verdict';
import { openInstances } from './instance';

/** Looks one level into a value and the object that it should equal: gives their parts, or the result. */
export function open(
  actual: unknown,
  expected: object,
  scope: Scope,
  referee: Referee,
): Parts | Leaf | undefined {
  const type = typeOf(expected);
  const { kind } = type;
  if (kind === PLAIN && referee.rules.partial && !isPromise(actual) && !isThrown(actual)) {
    if (isObjectLike(actual)) return new FieldParts(actual, expected, ownKeys(expected));
    return { verdict: actual === null || actual === undefined ? CANNOT_JUDGE : MISMATCH, actual, expected };
  }
  if (!isObjectLike(actual)) return unlike(actual, expected);
  const actualType = typeOf(actual);
  if (actualType.id !== type.id || actualType.kind !== kind) return unlike(actual, expected);

  if (kind === INSTANCE) return openInstances(actual, expected, type, scope);
  if (kind.keys) return new FieldParts(actual, expected, kind.keys(expected), kind.keys(actual));
  if (kind.items) {
    const [ones, others] = [kind.items(actual), kind.items(expected)];
    // Bytes have no getters to read twice, and there may be millions.
    return kind !== ARRAY && identical(ones, others) ? undefined : new SequenceParts(ones, others);
  }
  if (kind.entries) return entryParts(kind.entries(actual), kind.entries(expected), referee);
  if (kind.members) return memberParts([...kind.members(actual)], [...kind.members(expected)], referee);
  if (kind.hidden) {
    return {
      verdict: kind.hidden === 'unknown' ? CANNOT_JUDGE : MISMATCH,
      actual,
      expected,
      cause: 'hidden',
    };
  }
  const equal = kind.content
    ? samePrimitive(kind.content(actual), kind.content(expected))
    : kind.equals?.(actual, expected);
  return equal ? undefined : unlike(actual, expected);
}

export function samePrimitive(one: unknown, other: unknown): boolean {
  return one === other || (one !== one && other !== other);
}
