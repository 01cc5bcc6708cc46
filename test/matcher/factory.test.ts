import Immutable from 'immutable';
import * as h from '../../index';
import { verdictOf } from '../support/outcome';

const described = (matchers) => [...matchers].map(String);

test.each([
  ['map', (list, factory) => list.map(factory)],
  ["a typed array's callback", (list, factory) => Array.prototype.map.call(Int8Array.from(list), factory)],
  ["Immutable's map", (list, factory) => Immutable.List(list).map(factory)],
  ['a map by name', (list, factory) => list.map((item) => factory(item, 'k', { k: item }))],
])('the key and collection that %s adds are dropped', (_name, map) => {
  for (const factory of [h.equalTo, h.is, h.not, h.hasItem, h.greaterThan, h.hasProperty, h.fulfilled]) {
    expect(described(map([5, 7], factory))).toEqual(described([factory(5), factory(7)]));
  }
  expect(described(map([5, 7], h.anything))).toEqual(['anything', 'anything']);
});

test('the index that Array.from adds is dropped', () => {
  expect(described(Array.from(new Set([5, 7, 9]), h.equalTo))).toEqual(['<5>', '<7>', '<9>']);
  expect(described(Array.from({ length: 2 }, h.isString))).toEqual(['a string', 'a string']);
  expect(described(Array.from([5], h.equalTo))).toEqual(['<5>']);
});

test('an index never becomes the expected value', () => {
  expect(verdictOf({ pin: 1 }, h.noneOf(...['pin'].map(h.hasProperty)))).toBe('mismatch');
  expect(() => [1].map(h.closeTo)).toThrow('a finite delta');
});

test.each([
  [() => h.isArray(h.isString()), 'isArray() takes no arguments, but got 1.'],
  [() => h.wasCalled('a', 1), 'wasCalled() takes no arguments, but got 2.'],
  [() => h.lessThan(3.14, 2), 'lessThan() takes one argument, but got 2.'],
  [() => h.hasItem(1, 0), 'Use hasItems(…).'],
  [() => h.hasItem(1, 2, [3]), 'Use hasItems(…).'],
  [() => h.not(null, undefined), 'Use noneOf(…).'],
  [() => h.throws(Error, 'a', 'b'), 'throws() takes at most 2 arguments, but got 3.'],
])('a surplus argument is refused: %#', (make, words) => {
  expect(make).toThrow(words);
});

test('a surplus undefined, as from a table of cases, is no mistake', () => {
  expect(described([h.isEmpty(undefined), h.equalTo(1, undefined)])).toEqual(['an empty value', '<1>']);
});

test("a user's function that has the name of a factory is a value like any other", () => {
  function isEmpty() {}
  expect(verdictOf([isEmpty], h.hasItem(isEmpty))).toBe('match');
});
