// The words that a custom matcher has for a match under `not`, and for several differences.
import fc from 'fast-check';
import { hasNoRepeats } from '../../examples/matcher-package/src/index';
import * as h from '../../index';
import { assertMatcherContract } from '../../integrations/testing';
import { hasContentType } from '../../packs/http';
import { describedMismatch, failureOf, mismatchOf, verdictOf } from '../support/outcome';
import { checkOutcomes } from '../support/property';

const words = {
  describeTo: (description) => description.appendText('a short list'),
  describeMatchSafely: (list, description) => description.appendText('had only ').appendValue(list.length),
};

class Short extends h.TypeSafeMatcher<unknown[]> {
  matchesSafely = (list) => list.length < 3;
  describeTo = words.describeTo;
  describeMatchSafely = words.describeMatchSafely;
}

class ShortByChecks extends h.TypeSafeDiagnosingMatcher<unknown[]> {
  matchesSafely = (list, check) => check.property('length', h.lessThan(3)) && check.that(list, h.isArray());
  describeTo = words.describeTo;
  describeMatchSafely = words.describeMatchSafely;
}

describe.each([Short, ShortByChecks])('describeMatchSafely of %p', (Matcher) => {
  test('says what decided the match under not, also inside another matcher', () => {
    const notShort = h.not(new Matcher(Array));
    expect([mismatchOf([1], notShort), describedMismatch({ a: [1] }, h.hasProperty('a', notShort))]).toEqual([
      'had only <1>',
      '.a had only <1>, expected not a short list',
    ]);
  });

  test('is not called for a pass, a mismatch, or a value of another type', () => {
    const matcher = Object.assign(new Matcher(Array), { describeMatchSafely: jest.fn() });
    h.assertThat([1], matcher);
    mismatchOf([1, 2, 3], matcher);
    mismatchOf('a', h.not(matcher));
    expect(matcher.describeMatchSafely).not.toHaveBeenCalled();
  });
});

const defined = (decide) => h.defineMatcher('object', 'a thing', decide);

test.each([
  ['one check', (_, check) => check.property('a', 1), '.a was <1>, expected not <1>'],
  ['several checks', (_, check) => check.property('a', 1) && check.property('b', 2), 'was { a: 1, b: 2 }'],
  ['a check of anything', (_, check) => check.property('a', h.anything()), 'was { a: 1, b: 2 }'],
  [
    'check.found',
    (_, check) => (check.found('had both'), check.property('a', 1) && check.property('b', 2)),
    'had both | .a was <1>, expected not <1> | .b was <2>, expected not <2>',
  ],
])('under not, a matcher with %s says what was there', (_title, decide, text) => {
  expect(mismatchOf({ a: 1, b: 2 }, h.not(defined(decide)))).toBe(text);
});

test('a matcher of responses still lists its checks, and does not print the response', () => {
  const response = new Response('', { headers: { 'content-type': 'text/html; charset=utf-8' } });
  expect(mismatchOf(response, h.not(hasContentType('text/html; charset=utf-8')))).toMatch(
    /^matched in every part \| \(content-type\)/,
  );
});

describe('check.found with a path', () => {
  const badRows = (before = (_check) => true, answer = false) =>
    defined((_, check) => {
      before(check);
      check.found('had no price', 'rows', 0);
      check.found((description) => description.appendText('was ').appendValue(-1), 'rows', 2, 'count');
      return answer;
    });
  const FOUND = '.rows[0] had no price | .rows[2].count was <-1>';

  test('adds one difference for each call, below the outer path', () => {
    expect(failureOf(() => h.assertThat({ cart: {} }, h.hasProperty('cart', badRows()))).mismatches).toEqual([
      { path: '.cart.rows[0]', text: 'had no price' },
      { path: '.cart.rows[2].count', text: 'was <-1>' },
    ]);
  });

  test.each([
    ['a heading', badRows((check) => check.found('had bad rows')), `had bad rows | ${FOUND}`],
    [
      'a failed check',
      badRows((check) => check.property('id', 1)),
      `3 differences | .id was missing, expected <1> | ${FOUND}`,
    ],
    ['a match under not', h.not(badRows(undefined, true)), `2 differences | ${FOUND}`],
    ['a value that cannot be judged', badRows((check) => check.cannotJudge('had no rows')), 'had no rows'],
  ])('with %s', (_title, matcher, text) => {
    expect(mismatchOf({}, matcher)).toBe(text);
  });

  test('refuses a step that is no key', () => {
    expect(() => defined((_, check) => check.found('a', ['rows', 0])).matches({})).toThrow(
      'Write check.found(text, ...keysAndIndexes).',
    );
  });
});

test('an index in a pattern is a step into a list', () => {
  const matchers = [
    defined((_, check) => check.properties({ 0: 'b' })),
    defined((_, check) => check.property(0, 'b')),
    h.hasProperties({ 0: 'b' }),
  ];
  expect(matchers.map((matcher) => mismatchOf(['a'], matcher))).toEqual(
    Array(3).fill('[0] was "a", expected "b"'),
  );
});

test('an object that lacks what the type asks for is not said to be "an object, not an object"', () => {
  expect(
    mismatchOf(
      { id: 1 },
      h.defineMatcher(h.hasProperty('payload'), 'a message', () => true),
    ),
  ).toBe('was { id: 1 } (not an object with the property "payload")');
});

test('a copy of hasUniqueItems, written with the public API, has its verdicts and its mismatch, and keeps the contract', () => {
  const lists = fc.array(fc.oneof(fc.nat(5), fc.constantFrom('a', NaN, null), fc.record({ id: fc.nat(2) })), {
    maxLength: 25,
  });
  checkOutcomes(
    ['match', 'mismatch'],
    [lists],
    (list) => {
      const verdict = verdictOf(list, h.hasUniqueItems());
      assertMatcherContract(
        hasNoRepeats(),
        verdict === 'match' ? { matches: [list], mismatches: [] } : { matches: [], mismatches: [list] },
      );
      const [copy, ours] = [hasNoRepeats(), h.hasUniqueItems()].map((matcher) =>
        describedMismatch({ list }, h.hasProperty('list', matcher)),
      );
      expect(copy).toBe(ours);
      return verdict;
    },
    1,
  );
});
