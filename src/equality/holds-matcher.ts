import { isIterable } from '../value/items';
import { ARRAY, INSTANCE, REGEXP } from '../value/kinds';
import { privacyOf } from '../value/private-state';
import { attempt, isObjectLike, isThrown, read } from '../value/read';
import { kindOf, typeOf } from '../value/type-of';
import type { Rules } from './difference';

/** An entity may lead to all that a program holds, while a pattern is written by hand. */
const MAX_SEARCHED = 2000;

/** Whether there is a matcher among the values nearest to the top of an expected one. */
export function holdsMatcher(expected: object, rules: Rules): boolean {
  if (rules.asValues) return false;
  const found = new Set<object>([expected]);
  let left = MAX_SEARCHED;
  for (const value of found) {
    if (kindOf(value) !== REGEXP && rules.isMatcher(value)) return true;
    attempt(() => {
      for (const part of partsOf(value)) {
        if (left-- <= 0) return;
        if (isObjectLike(part) && !isThrown(part)) found.add(part);
      }
    });
  }
  return false;
}

function* partsOf(value: object): Generator<unknown> {
  const type = typeOf(value);
  const { kind } = type;
  if (kind === ARRAY) yield* value as unknown[];
  yield* kind.members?.(value) ?? [];
  for (const entry of kind.entries?.(value) ?? []) yield* entry;
  for (const key of kind.keys?.(value) ?? []) yield read(value, key);
  if (kind !== INSTANCE || !privacyOf(value).hasPrivateState) return;
  for (const key of type.getters) yield read(value, key);
  if (isIterable(value)) yield* value;
}
