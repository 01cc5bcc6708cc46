import {
  attempt,
  brandOf,
  contentsOf,
  isIterable,
  isRecord,
  isThrown,
  type Outcome,
  ownKeys,
  threwWhenRead,
  wrongType,
} from '../../src/core';
import { judgeItems } from './collection-matcher';

/** An iterable that does not know its size is read up to the index `last`. */
export function judgeSize(
  actual: unknown,
  last: number,
  judge: (size: number, shown: unknown) => Outcome,
): Outcome {
  if (typeof actual === 'string') return judge(actual.length, actual);
  const known = attempt(() => {
    const value = actual as object;
    if (!isIterable(value)) return isRecord(value) ? ownKeys(value).length : undefined;
    const contents = contentsOf(value);
    if (contents.shape === 'sequence') return contents.items.length;
    return contents.shape === 'set' ? contents.members.size : undefined;
  });
  if (isThrown(known)) return threwWhenRead(known.error);
  if (known !== undefined) return judge(known, actual);
  if (!isIterable(actual)) return wrongType(actual, 'a collection, string or plain object', 'isArray()');
  return judgeItems(actual, (items) => {
    items.reach(last);
    return judge(items.list.length, brandOf(actual) === 'Iterator' ? items.list : actual);
  });
}
