import { ERROR, INSTANCE, PLAIN } from '../../value/kinds';
import { answersEverything, isObjectLike, isThrown, ownKeys } from '../../value/read';
import { knownTypeOf, typeOf } from '../../value/type-of';
import { isPromise, type Leaf, type Parts, type Referee, type Scope, unlike } from '../difference';
import { AS_USUAL, openAsData } from '../lenient/open-as-data';
import { FieldParts } from '../parts';
import { CANNOT_JUDGE, MISMATCH } from '../verdict';
import { openBuiltIns } from './built-ins';
import { openErrors, openInstances } from './instance';
import { openKnown } from './known';

/** Looks one level into a value and the object that it should equal: gives their parts, or the result. */
export function open(
  actual: unknown,
  expected: object,
  scope: Scope,
  referee: Referee,
): Parts | Leaf | undefined {
  if (answersEverything(expected)) return unlikeMock(actual, expected);
  const type = typeOf(expected);
  const { kind } = type;
  const known = knownTypeOf(expected, type);
  if (kind === PLAIN && !known && referee.rules.partial && !isPromise(actual) && !isThrown(actual)) {
    if (isObjectLike(actual)) return new FieldParts(actual, expected, ownKeys(expected));
    return { verdict: actual === null || actual === undefined ? CANNOT_JUDGE : MISMATCH, actual, expected };
  }
  if (!isObjectLike(actual)) return unlike(actual, expected);
  if (answersEverything(actual)) return unlikeMock(actual, expected);
  const { leniency } = referee.rules;
  const asData =
    leniency && !isThrown(actual) && !isThrown(expected)
      ? openAsData(actual, expected, scope, referee, leniency)
      : AS_USUAL;
  if (asData !== AS_USUAL) return asData;
  const actualType = typeOf(actual);
  if (actualType.id !== type.id || actualType.kind !== kind) return unlike(actual, expected);

  if ((known?.data || known?.equals) && known === knownTypeOf(actual, actualType)) {
    return openKnown(actual, expected, known, scope, referee);
  }
  if (kind === INSTANCE) return openInstances(actual, expected, type, scope, referee);
  if (kind === ERROR) return openErrors(actual, expected, type, scope, referee);
  if (kind.keys) return new FieldParts(actual, expected, kind.keys(expected), kind.keys(actual));
  return openBuiltIns(actual, expected, type, scope, referee);
}

function unlikeMock(actual: unknown, expected: object): Leaf {
  return { ...unlike(actual, expected), cause: 'mock' };
}
