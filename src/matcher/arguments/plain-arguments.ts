import { brief } from '../../description/printing/print';
import { refusal } from '../../shared/refusal';
import { allItems, isIterable } from '../../value/items';
import { isObjectLike, ownKeys } from '../../value/read';
import { isMatcher } from '../matcher';

/** "between() needs a number, but got null." Pass `RangeError` if the type is right and the value is not. */
export function badArgument(caller: string, wanted: string, got: unknown, type?: typeof RangeError): Error {
  return refusal(`${caller}() needs ${wanted}, but got ${brief(got)}.`, type);
}

export function requireType(caller: string, wanted: string, got: unknown, type: 'string' | 'function'): void {
  if (typeof got !== type) throw badArgument(caller, `${wanted} (a ${type})`, got);
}

/** Checks that a number is one, and then that it is `valid`. */
export function requireNumber(
  caller: string,
  wanted: string,
  got: unknown,
  valid: (value: number) => boolean,
): number {
  if (typeof got === 'number' && valid(got)) return got;
  throw badArgument(caller, wanted, got, typeof got === 'number' ? RangeError : undefined);
}

/** A misspelt option would otherwise be silently ignored. */
export function requireOptions(caller: string, options: unknown, names: readonly string[]): void {
  if (
    !isObjectLike(options) ||
    Symbol.iterator in options ||
    isMatcher(options) ||
    ownKeys(options).some((key) => !names.includes(key as string))
  ) {
    throw badArgument(caller, `options of the form { ${names.join(', ')} }`, options);
  }
}

/** A copy of a list that was passed as one argument. */
export function listArgument(caller: string, list: unknown): unknown[] {
  if (!isIterable(list)) throw badArgument(caller, 'an array or another iterable that is not a string', list);
  return [...allItems(list)];
}
