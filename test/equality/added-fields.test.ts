// Fields that were added to an array or another built-in.
import * as h from '../../index';
import { compare, mismatchOf, verdictOf } from '../support/outcome';

const withFields = (value, fields) => Object.assign(value, fields);

describe('a RegExp match as the expected value', () => {
  test('asks only for the matched texts', () => {
    expect(compare(['b', 'b'], /(?<letter>b)/d.exec('ab'))).toBe('match');
    expect(compare(/b/.exec('b'), /b/.exec('ab'))).toBe('match');
  });

  test('still asks for any other field', () => {
    expect(mismatchOf(['b'], h.equalTo(withFields(/b/.exec('b'), { line: 1 })))).toBe(
      '.line was missing, expected <1>',
    );
  });

  test.each([
    { name: 'an array with only an index', make: () => [], fields: { index: 1 } },
    { name: 'an array with only an input', make: () => [], fields: { input: 'a' } },
    { name: 'a Set', make: () => new Set(), fields: { index: 1, input: 'a' } },
  ])('is not confused with $name', ({ make, fields }) => {
    expect(compare(make(), withFields(make(), fields))).toBe('mismatch');
  });
});

test('a function counts as a field of a built-in, but not of an instance of its subclass', () => {
  class Timeline extends Map {}
  const twins = (Class, fields) =>
    compare(withFields(new Class(), fields(1)), withFields(new Class(), fields(2)));
  const method = (n) => ({ next: () => n });
  expect([twins(Map, method), twins(Timeline, method), twins(Timeline, (n) => ({ n }))]).toEqual([
    'mismatch',
    'match',
    'mismatch',
  ]);
});

test("a symbol counts as a field of JavaScript's own types, but not of the platform's", () => {
  const mark = Symbol('mark');
  const url = () => new URL('http://h');
  expect([
    compare([1], withFields([1], { [mark]: 1 })),
    compare(url(), withFields(url(), { [mark]: 1 })),
    compare(url(), withFields(url(), { label: 1 })),
  ]).toEqual(['mismatch', 'match', 'mismatch']);
});

test('an item is reported once, even if its array has a field', () => {
  const list = (item) => withFields([0, item], { total: 2 });
  expect(mismatchOf(list(1), h.equalTo(list(2)))).toBe('[1] was <1>, expected <2>');
  expect(
    verdictOf(
      withFields([2, 1], { total: 2 }),
      h.equivalentTo(withFields([1, 2], { total: 2 }), { anyOrder: true }),
    ),
  ).toBe('match');
});

test('a key that looks like an index is a field of a typed array only if it is not one', () => {
  const bytes = (fields) => withFields(new Uint8Array(2), fields);
  expect([compare(bytes({}), bytes({ '01': 1 })), compare(bytes({}), bytes({ 1: 0 }))]).toEqual([
    'mismatch',
    'match',
  ]);
});

test('a strict comparison finds a field on an array of any length', () => {
  const long = () => Array(10_001).fill(0);
  expect(verdictOf(withFields(long(), { total: 1 }), h.deepStrictEqualTo(long()))).toBe('mismatch');
});

test('the keys of a long array are not listed', () => {
  const ownKeys = jest.fn(Reflect.ownKeys);
  const long = () => Array(10_001).fill(0);
  expect([h.equalTo(new Proxy(long(), { ownKeys })).matches(long()), ownKeys.mock.calls]).toEqual([true, []]);
});

class Registry extends Map {
  onChange = () => this.size;
}

test.each([
  ['a'.match(/a/), h.equalTo(['a'])],
  [['a'], h.equalTo('a'.match(/(?<=)a/d))],
  [Object.assign([1], { a: 1 }), h.equalTo([1])],
  [new Uint8Array([1]), h.equalTo(Buffer.from([1]))],
  [new Registry(), h.equalTo(new Registry())],
])('these fields do not count: %#', (actual, matcher) => {
  expect(() => h.assertThat(actual, matcher)).not.toThrow();
});
