import {
  both,
  greaterThan,
  hasEntry,
  hasItem,
  hasProperty,
  isString,
  startsWith,
  wasCalledWith,
} from 'hamcrest-ts';

// A library of matchers must be able to export them without writing their types.
export const big = hasItem(greaterThan(3));
export const named = hasProperty('name', startsWith('A'));
export const word = both(isString()).and(startsWith('a'));
export const priced = hasEntry('price', 1);
export const greeted = wasCalledWith('hello');
