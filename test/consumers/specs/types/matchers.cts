import {
  both,
  greaterThan,
  hasEntry,
  hasItem,
  hasProperty,
  isString,
  type Matcher,
  startsWith,
  wasCalledWith,
} from 'hamcrest-ts';

// A library of matchers must be able to export them without writing their types.
export const big = hasItem(greaterThan(3));
export const named = hasProperty('name', startsWith('A'));
export const priced = hasEntry('price', 1);
export const greeted = wasCalledWith('hello');

// But for a chain of `both` or `either`, whose own type is not exported.
export const word: Matcher<string, string> = both(isString()).and(startsWith('a'));
