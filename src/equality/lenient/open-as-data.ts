import { derivedStep } from '../../description/path';
import { ARRAY, ERROR, PLAIN } from '../../value/kinds';
import { ownKeys } from '../../value/read';
import { knownTypeOf, typeOf } from '../../value/type-of';
import { openBuiltIns } from '../comparing/built-ins';
import { type Leaf, type Parts, type Referee, type Scope, unlike } from '../difference';
import { fieldsOf, listedParts } from '../parts';
import { CANNOT_JUDGE } from '../verdict';
import { compareByFor, hidesAllFields, isFieldsOnly, type Leniency, recordOf } from './leniency';

/** Stands for "compare them as equality does". */
export const AS_USUAL = Symbol('as usual');

/** As `open`, for the pairs that a comparison by data treats in its own way. */
export function openAsData(
  actual: object,
  expected: object,
  scope: Scope,
  referee: Referee,
  leniency: Leniency,
): Parts | Leaf | undefined | typeof AS_USUAL {
  const rule = compareByFor(expected, leniency);
  if (rule !== compareByFor(actual, leniency)) return unlike(actual, expected);
  if (rule) {
    return listedParts([[derivedStep('compareBy'), rule.featureOf(actual), rule.featureOf(expected)]]);
  }

  const [type, wanted] = [typeOf(actual), typeOf(expected)];
  if (type.kind === ARRAY && wanted.kind === ARRAY) {
    return openBuiltIns(actual, expected, wanted, scope, referee);
  }
  const [known, wantedKnown] = [knownTypeOf(actual, type), knownTypeOf(expected, wanted)];
  if (type.id === wanted.id && (known || wantedKnown || type.kind !== PLAIN)) return AS_USUAL;
  if (isFieldsOnly(type, known) && isFieldsOnly(wanted, wantedKnown)) {
    if (hidesAllFields(actual, type) || hidesAllFields(expected, wanted)) {
      return { verdict: CANNOT_JUDGE, actual, expected, cause: 'hidden' };
    }
    return fieldsOf(actual, expected, ownKeys(expected), ownKeys(actual), referee.rules);
  }
  if (type.kind === ERROR || wanted.kind === ERROR) return AS_USUAL;
  const [record, wantedRecord] = [recordOf(actual, known), recordOf(expected, wantedKnown)];
  return record || wantedRecord
    ? listedParts([[undefined, record ?? actual, wantedRecord ?? expected]])
    : AS_USUAL;
}
