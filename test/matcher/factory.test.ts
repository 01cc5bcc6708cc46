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

test('an index is dropped whatever was called before', () => {
  expect(described([h.greaterThan(5, 900), h.isDate('a', 77)])).toEqual([
    'a number greater than <5>',
    'a date',
  ]);
});

test('anything ignores any argument', () => {
  expect(described([h.anything(0), h.anything('a', 'b')])).toEqual(['anything', 'anything']);
});

test('a comparison may have a default for its second item, and a key function is still refused', () => {
  const ascending = h.isSorted((a, b = 0) => a - b);
  expect([[1, 2], [2, 1], [3, 3], [7]].map((list) => verdictOf(list, ascending))).toEqual([
    'match',
    'mismatch',
    'match',
    'match',
  ]);
  expect(() => h.isSorted((n, unit = 1) => (unit ? -n : n)).matches([2, 1])).toThrow('use sortedBy');
});

test('the methods of Check can be destructured', () => {
  const named = h.defineMatcher('object', 'a named thing', (_item, { property }) => property('name', 'a'));
  expect(['a', 'b'].map((name) => verdictOf({ name }, named))).toEqual(['match', 'mismatch']);
});

test('an index never becomes the expected value', () => {
  expect(verdictOf({ pin: 1 }, h.noneOf(...['pin'].map(h.hasProperty)))).toBe('mismatch');
  expect(() => [1].map(h.closeTo)).toThrow('a finite delta');
});

test.each([
  [() => h.isArray(h.isString()), 'isArray() takes no arguments, but got 1.'],
  [() => h.wasCalled(3), 'wasCalled() takes no arguments, but got 1.'],
  [() => h.lessThan(3.14, 0.5), 'lessThan() takes one argument, but got 2.'],
  [() => h.lessThan(3.14, -1), 'lessThan() takes one argument, but got 2.'],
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

test('anything refuses a class, but not what map passes or a remark', () => {
  expect(() => h.anything(String)).toThrow('instanceOf');
  const made = [...[String].map(h.anything), ...Array.from([String], h.anything), h.anything('why')];
  expect(made.map((matcher) => matcher.matches(1))).toEqual([true, true, true]);
});

test.each([
  [[1, 2], h.containsExactly(...[1, 2].map(h.equalTo))],
  [[1, 2], h.containsExactly(...Array.from([1, 2], h.equalTo))],
  [[1, 2], h.allOf(...[1, 2].map(h.hasItem))],
])('factories that map made are matchers of the items: %#', (actual, matcher) => {
  expect(() => h.assertThat(actual, matcher)).not.toThrow();
});

test('Array.from may call a factory that takes no argument', () => {
  expect(verdictOf([1, 2], h.containsExactly(...Array.from([1, 2], h.isNumber)))).toBe('match');
});
