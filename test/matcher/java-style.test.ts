// A TypeSafeDiagnosingMatcher that is written as in Java's Hamcrest.
import * as h from '../../index';
import { mismatchOf, verdictOf } from '../support/outcome';

function diagnosing(matchesSafely) {
  class Diagnosing extends h.TypeSafeDiagnosingMatcher {
    matchesSafely = matchesSafely;
    describeTo = (description) => description.appendText('a thing');
  }
  return new Diagnosing(h.anything());
}

const named = (inner) =>
  diagnosing((item, description) => {
    if (inner.matches(item.name)) return true;
    inner.describeMismatch(item.name, description.appendText('name '));
    return false;
  });

test('what is appended is the mismatch', () => {
  const matcher = diagnosing((n, description) => {
    description
      .appendValue(n)
      .appendText(' is not ')
      .appendDescriptionOf(h.is(1))
      .appendValueList(' or ', ', ', '', [2, 3])
      .appendList(' or ', ', ', '', [h.isNull()]);
    return false;
  });
  expect(mismatchOf(5, matcher)).toBe('<5> is not <1> or <2>, <3> or null');
  expect(mismatchOf([5], h.everyItem(matcher))).toBe(
    '[0] <5> is not <1> or <2>, <3> or null, expected a thing',
  );
  expect(verdictOf(5, matcher)).toBe('mismatch');
});

test('a part that an inner matcher cannot judge fails under not too', () => {
  const matcher = named(h.startsWith('A'));
  expect(['Ann', 'Bob', null].map((name) => verdictOf({ name }, matcher))).toEqual([
    'match',
    'mismatch',
    'unjudged',
  ]);
  expect(mismatchOf({ name: null }, h.not(matcher))).toBe('name was null (not a string)');
});

test('an inner TypeSafeMatcher gives its own outcome, and not that of a matcher inside it', () => {
  class Lenient extends h.TypeSafeMatcher {
    matchesSafely = (list) => h.startsWith('A').matches(list[0]);
    describeTo = (description) => description.appendText('a list');
    describeMismatchSafely = (list, description) => h.startsWith('A').describeMismatch(list[0], description);
  }
  const matcher = named(new Lenient(Array));
  expect([[1], 'no list'].map((name) => verdictOf({ name }, matcher))).toEqual(['mismatch', 'unjudged']);
});

test('an answer of true discards the words and the inner outcomes', () => {
  const matcher = diagnosing((n, description) => {
    h.startsWith('A').describeMismatch(n, description.appendText('first '));
    return true;
  });
  expect(verdictOf(5, matcher)).toBe('match');
  expect(mismatchOf(5, h.not(matcher))).toBe('was <5>');
});

test('the words are the heading of the checks that failed', () => {
  const matcher = diagnosing((n, both) => both.appendText('was small').feature('half', n / 2, 5));
  expect(mismatchOf(2, matcher)).toBe('was small | (half) was <1>, expected <5>');
});

test('nothing is printed unless the assertion fails', () => {
  const describeTo = jest.fn();
  const matcher = diagnosing((_, description) => !description.appendValue({ describeTo, matches() {} }));
  h.assertThat(1, h.not(matcher));
  expect(describeTo).not.toHaveBeenCalled();
});

test('the description gives its text', () => {
  const matcher = diagnosing(
    (n, description) => String(description.appendText('had ').appendValue(n)) === 'had <5>',
  );
  expect(matcher.matches(5)).toBe(true);
});
