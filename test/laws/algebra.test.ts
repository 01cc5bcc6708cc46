import fc from 'fast-check';
import { AssertionFailedError, assertThat, not } from '../../index';
import { verdictOf } from '../support/outcome';
import { VERDICTS } from '../support/property';
import { data, matcherFor, value, withMatcher } from './arbitraries';
import { law, testWrongMatchers } from './law';

/** A junction of three seldom has the verdict that needs them all. So sometimes each matcher with another verdict is negated. */
const negatedIf = (unwanted, actual, one) => (verdictOf(actual, one) === unwanted ? not(one) : one);

// Each of these gives an actual value, and matchers that were built from it or from its parts.
const ON_A_VALUE = fc
  .tuple(
    value,
    fc.constantFrom('none', 'none', 'none', 'match', 'mismatch'),
    matcherFor,
    matcherFor,
    matcherFor,
  )
  .map(([actual, unwanted, ...builders]) => [
    actual,
    ...builders.map((build) => negatedIf(unwanted, actual, build(actual))),
  ]);
const twoParts = fc.tuple(withMatcher(value), withMatcher(value));
const ON_A_LIST = fc
  .tuple(twoParts, fc.constantFrom([0, 1], [1, 0], [0, 1], [1, 0], [0], [1, 0, 1], []))
  .map(([parts, order]) => [order.map((index) => parts[index][0]), parts[0][1], parts[1][1]]);
const ON_AN_OBJECT = twoParts.map(([[a, ofA], [b, ofB]]) => [{ a, b }, ofA, ofB]);

/** `sides` gives two matchers that must have the same verdict. */
function sameVerdict(title, cases, sides) {
  law(title, { given: [cases], outcomes: VERDICTS }, (h, [actual, ...matchers]) => {
    const [left, right] = sides(h, ...matchers).map((side) => verdictOf(actual, side));
    if (left !== right) throw new Error(`The left side gave "${left}", and the right side "${right}".`);
    return left;
  });
}

describe.each([
  ['double negation', ({ not }, a) => [not(not(a)), a]],
  ['is', ({ is }, a) => [is(a), a]],
  ['De Morgan, for and', ({ not, allOf, anyOf }, a, b) => [not(allOf(a, b)), anyOf(not(a), not(b))]],
  ['De Morgan, for or', ({ not, allOf, anyOf }, a, b) => [not(anyOf(a, b)), allOf(not(a), not(b))]],
  ['noneOf', ({ not, allOf, noneOf }, a, b) => [noneOf(a, b), allOf(not(a), not(b))]],
  ['both and either', (h, a, b, c) => [h.both(a).and(h.either(b).or(c)), h.allOf(a, h.anyOf(b, c))]],
  ['commutativity of and', ({ allOf }, a, b) => [allOf(a, b), allOf(b, a)]],
  ['commutativity of or', ({ anyOf }, a, b) => [anyOf(a, b), anyOf(b, a)]],
  ['associativity of and', ({ allOf }, a, b, c) => [allOf(a, allOf(b, c)), allOf(allOf(a, b), c)]],
  ['associativity of or', ({ anyOf }, a, b, c) => [anyOf(a, anyOf(b, c)), anyOf(anyOf(a, b), c)]],
  ['and over or', ({ allOf, anyOf }, a, b, c) => [allOf(a, anyOf(b, c)), anyOf(allOf(a, b), allOf(a, c))]],
  ['or over and', ({ allOf, anyOf }, a, b, c) => [anyOf(a, allOf(b, c)), allOf(anyOf(a, b), anyOf(a, c))]],
  ['absorption by and', ({ allOf, anyOf }, a, b) => [allOf(a, anyOf(a, b)), a]],
  ['absorption by or', ({ allOf, anyOf }, a, b) => [anyOf(a, allOf(a, b)), a]],
  ['the identity of and', (h, a) => [h.allOf(a, h.anything()), a]],
  ['the identity of or', (h, a) => [h.anyOf(a, h.not(h.anything())), a]],
  ['inArray', (h, a, b) => [h.inArray([a, b]), h.anyOf(a, b)]],
])('on any value', (title, sides) => sameVerdict(title, ON_A_VALUE, sides));

describe.each([
  ['no item, and every item not', (h, a) => [h.not(h.hasItem(a)), h.everyItem(h.not(a))]],
  ['no item, and a count of none', (h, a) => [h.not(h.hasItem(a)), h.hasItemCount(0, a)]],
  ['hasItems', (h, a, b) => [h.hasItems(a, b), h.allOf(h.hasItem(a), h.hasItem(b))]],
  ['one item in relative order', (h, a) => [h.containsInRelativeOrder(a), h.hasItem(a)]],
  [
    'two items in any order',
    (h, a, b) => [h.containsInAnyOrder(a, b), h.anyOf(h.containsExactly(a, b), h.containsExactly(b, a))],
  ],
])('on a list', (title, sides) => sameVerdict(title, ON_A_LIST, sides));

sameVerdict('hasProperties', ON_AN_OBJECT, (h, a, b) => [
  h.hasProperties({ a, b }),
  h.allOf(h.hasProperty('a', a), h.hasProperty('b', b)),
]);

const bound = fc.oneof(
  fc.integer({ min: -1, max: 6 }),
  fc.double({ noNaN: true }),
  fc.bigInt({ min: -1n, max: 6n }),
);

law(
  'between is two orderings',
  {
    given: [fc.oneof(bound, bound, value), bound, bound, fc.constantFrom(false, true, 'min', 'max')],
    outcomes: VERDICTS,
  },
  (h, actual, min, max, exclusive) => {
    fc.pre(min < max);
    const low = exclusive === true || exclusive === 'min' ? h.greaterThan : h.greaterThanOrEqualTo;
    const high = exclusive === true || exclusive === 'max' ? h.lessThan : h.lessThanOrEqualTo;
    const verdict = verdictOf(actual, h.between(min, max, { exclusive }));
    expect(verdict).toBe(verdictOf(actual, h.allOf(low(min), high(max))));
    return verdict;
  },
);

function passes(actual, tree) {
  try {
    assertThat(actual, tree);
    return true;
  } catch (error) {
    if (error instanceof AssertionFailedError) return false;
    throw error;
  }
}

law(
  'assertThat throws exactly when matches is false, and never passes both a matcher and its negation',
  { given: [withMatcher(value)], outcomes: VERDICTS, effort: 10 },
  (h, [actual, tree]) => {
    const [plain, negated] = [passes(actual, tree), passes(actual, h.not(tree))];
    expect([plain, plain && negated]).toEqual([tree.matches(actual), false]);
    return plain ? 'match' : negated ? 'mismatch' : 'unjudged';
  },
);

law(
  'a matcher is reusable, and leaves the value as it was',
  { given: [withMatcher(data), value], outcomes: VERDICTS },
  (_h, [actual, tree], other) => {
    const state = () => [fc.stringify(actual), verdictOf(actual, tree), String(tree)];
    const before = state();
    passes(actual, tree);
    passes(other, tree);
    expect(state()).toEqual(before);
    return before[1];
  },
);

testWrongMatchers(['anything always matches']);
