import * as h from '../../index';
import { mismatchOf, verdictOf } from '../support/outcome';
import { range } from '../support/values';

const makers = {
  is: h.is,
  not: h.not,
  allOf: h.allOf,
  anyOf: h.anyOf,
  noneOf: h.noneOf,
  both: h.both,
  either: h.either,
  describedAs: (operand) => h.describedAs('text', operand),
  having: (operand) => h.having('it', (value) => value, operand),
};

test.each(Object.entries(makers))('%s refuses a bare function by name', (name, make) => {
  expect(() => make(Date)).toThrow(`${name}() needs a matcher`);
});

test.each([
  [() => h.is(1, 2), 'is() takes one argument'],
  [() => h.not(1, 2), 'not() takes one argument'],
  [() => h.describedAs(1, 1), 'describedAs() needs a description first'],
  [() => h.satisfies(1), 'satisfies() needs a description first'],
  [() => h.satisfies('x', 1), 'satisfies() needs a predicate second'],
  [() => h.having(1), 'having() needs a name first'],
  [() => h.having('x', 1), 'having() needs a projection second'],
  [() => h.having('x', String), 'having() needs a value or matcher third'],
  [() => h.satisfies('x', async () => true).matches(1), 'The predicate of satisfies() returned a promise'],
  [() => h.having('x', async () => 1, 1).matches(1), 'The projection of having() returned a promise'],
])('misuse %# names the factory', (action, words) => {
  expect(action).toThrow(words);
});

test('a branch that is about promises lets one in', () => {
  expect(() => h.assertThat(Promise.resolve(), h.allOf(h.anything(), h.isPromise()))).not.toThrow();
  expect(h.having('task', async () => 1, h.isPromise()).matches(1)).toBe(true);
});

describe("Kleene's tables", () => {
  const outcomes = ['mismatch', 'unjudged', 'match'];
  const of = { mismatch: h.is(2), unjudged: h.emptyString(), match: h.is(1) };

  test.each(range(9).map((n) => [outcomes[n % 3], outcomes[Math.floor(n / 3)]]))(
    '%s with %s',
    (one, other) => {
      const [least, most] = [one, other].sort((a, b) => outcomes.indexOf(a) - outcomes.indexOf(b));
      expect(verdictOf(1, h.allOf(of[one], of[other]))).toBe(least);
      expect(verdictOf([1, 1], h.startsWithItems(of[one], of[other]))).toBe(least);
      expect(verdictOf(1, h.anyOf(of[one], of[other]))).toBe(most);
    },
  );
});

test('a verdict stops at the first mismatch, so that a guard works', () => {
  const predicate = jest.fn(() => false);
  const never = h.satisfies('x', predicate);
  expect([h.allOf(h.isString(), never).matches(1), h.everyItem(never).matches([1, 2])]).toEqual([
    false,
    false,
  ]);
  expect(predicate.mock.calls).toEqual([[1]]);
});

test('an iterator is read no further to explain', () => {
  expect(mismatchOf([1, 2].values(), h.everyItem(0))).toBe('[0] was <1>, expected <0>');
});

test('one alternative needs no list, and items that cannot be judged can be the nearest', () => {
  expect(mismatchOf(1, h.anyOf(2))).toBe('was <1>, expected <2>');
  expect(mismatchOf([1, 2], h.hasItem(h.emptyString()))).toMatch(
    /the nearest: \| \[0] was <1> \(a number, not a string\), expected an empty string \| Hint/,
  );
});

test.each([
  ['allOf(…)', () => h.is(1, 2)],
  ['Write either(a).or(b).', () => h.either(1, 2)],
])('a surplus argument is answered with %s', (fix, make) => {
  expect(make).toThrow(fix);
});
