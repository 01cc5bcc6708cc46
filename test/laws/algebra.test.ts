import fc from 'fast-check';
import * as h from '../../index';
import { verdictOf } from '../support/outcome';
import { check } from '../support/property';
import { data, matcher, value } from './arbitraries';

const { allOf, anyOf, not } = h;
const nothing = not(h.anything());

describe.each([
  ['double negation', (a) => [not(not(a)), a]],
  ['is', (a) => [h.is(a), a]],
  ['De Morgan, for and', (a, b) => [not(allOf(a, b)), anyOf(not(a), not(b))]],
  ['De Morgan, for or', (a, b) => [not(anyOf(a, b)), allOf(not(a), not(b))]],
  ['noneOf', (a, b) => [h.noneOf(a, b), allOf(not(a), not(b))]],
  ['both and either', (a, b, c) => [h.both(a).and(h.either(b).or(c)), allOf(a, anyOf(b, c))]],
  ['commutativity of and', (a, b) => [allOf(a, b), allOf(b, a)]],
  ['commutativity of or', (a, b) => [anyOf(a, b), anyOf(b, a)]],
  ['associativity of and', (a, b, c) => [allOf(a, allOf(b, c)), allOf(allOf(a, b), c)]],
  ['associativity of or', (a, b, c) => [anyOf(a, anyOf(b, c)), anyOf(anyOf(a, b), c)]],
  ['and over or', (a, b, c) => [allOf(a, anyOf(b, c)), anyOf(allOf(a, b), allOf(a, c))]],
  ['or over and', (a, b, c) => [anyOf(a, allOf(b, c)), allOf(anyOf(a, b), anyOf(a, c))]],
  ['absorption by and', (a, b) => [allOf(a, anyOf(a, b)), a]],
  ['absorption by or', (a, b) => [anyOf(a, allOf(a, b)), a]],
  ['the identity of and', (a) => [allOf(a, h.anything()), a]],
  ['the identity of or', (a) => [anyOf(a, nothing), a]],
  ['no item, and every item not', (a) => [not(h.hasItem(a)), h.everyItem(not(a))]],
  ['no item, and a count of none', (a) => [not(h.hasItem(a)), h.hasItemCount(0, a)]],
  ['hasItems', (a, b) => [h.hasItems(a, b), allOf(h.hasItem(a), h.hasItem(b))]],
  ['one item in relative order', (a) => [h.containsInRelativeOrder(a), h.hasItem(a)]],
  [
    'two items in any order',
    (a, b) => [h.containsInAnyOrder(a, b), anyOf(h.containsExactly(a, b), h.containsExactly(b, a))],
  ],
  ['inArray', (a, b) => [h.inArray([a, b]), anyOf(a, b)]],
  [
    'hasProperties',
    (a, b) => [h.hasProperties({ a, b }), allOf(h.hasProperty('a', a), h.hasProperty('b', b))],
  ],
])('%s', (_name, sides) => {
  test('holds on all three outcomes', () => {
    check([value, matcher, matcher, matcher], (actual, ...matchers) => {
      const [left, right] = sides(...matchers);
      expect(verdictOf(actual, left)).toBe(verdictOf(actual, right));
    });
  });
});

test('the generators reach each outcome often', () => {
  const verdicts = fc
    .sample(fc.tuple(value, matcher), { numRuns: 1500, seed: 1 })
    .map(([actual, tree]) => verdictOf(actual, tree));
  for (const verdict of ['match', 'mismatch', 'unjudged']) {
    expect(verdicts.filter((found) => found === verdict).length).toBeGreaterThan(50);
  }
});

test('between is two orderings', () => {
  const bound = fc.oneof(
    fc.integer({ min: -1, max: 6 }),
    fc.double({ noNaN: true }),
    fc.bigInt({ min: -1n, max: 6n }),
  );
  check(
    [fc.oneof(bound, value), bound, bound, fc.constantFrom(false, true, 'min', 'max')],
    (actual, min, max, exclusive) => {
      fc.pre(min < max);
      const low = exclusive === true || exclusive === 'min' ? h.greaterThan : h.greaterThanOrEqualTo;
      const high = exclusive === true || exclusive === 'max' ? h.lessThan : h.lessThanOrEqualTo;
      expect(verdictOf(actual, h.between(min, max, { exclusive }))).toBe(
        verdictOf(actual, allOf(low(min), high(max))),
      );
    },
  );
});

function passes(actual, tree) {
  try {
    h.assertThat(actual, tree);
    return true;
  } catch (error) {
    if (error instanceof h.AssertionFailedError) return false;
    throw error;
  }
}

test('assertThat throws exactly when matches is false, and never passes both a matcher and its negation', () => {
  check(
    [value, matcher],
    (actual, tree) => {
      expect(passes(actual, tree)).toBe(tree.matches(actual));
      expect(passes(actual, tree) && passes(actual, not(tree))).toBe(false);
    },
    10,
  );
});

test('a matcher is reusable, and leaves the value as it was', () => {
  check([data, value, matcher], (actual, other, tree) => {
    const [before, first, description] = [fc.stringify(actual), verdictOf(actual, tree), String(tree)];
    passes(actual, tree);
    passes(other, tree);
    expect([fc.stringify(actual), verdictOf(actual, tree), String(tree)]).toEqual([
      before,
      first,
      description,
    ]);
  });
});
