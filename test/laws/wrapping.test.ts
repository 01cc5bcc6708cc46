import fc from 'fast-check';
import * as h from '../../index';
import { failureOf, verdictOf } from '../support/outcome';
import { checkOutcomes, VERDICTS } from '../support/property';
import { value, withMatcher } from './arbitraries';

class Wrapper extends h.TypeSafeDiagnosingMatcher {
  constructor(inner, decide) {
    super(h.anything());
    this.matchesSafely = decide;
    this.describeTo = (description) => description.appendDescriptionOf(inner);
  }
}

const STYLES = {
  'with check': (inner) => new Wrapper(inner, (item, check) => check.that(item, inner)),
  "in Java's diagnosing style": (inner) =>
    new Wrapper(inner, (item, description) => {
      if (inner.matches(item)) return true;
      inner.describeMismatch(item, description);
      return false;
    }),
};

const PLACES = [
  [(actual) => actual, (one) => one],
  [(actual) => ({ part: actual }), (one) => h.hasProperty('part', one)],
  [(actual) => [{ part: actual }], (one) => h.equalTo([{ part: one }])],
];

const pathsOf = (actual, one) =>
  failureOf(() => h.assertThat(actual, one)).mismatches.map(({ path }) => path);

describe.each(Object.entries(STYLES))('a matcher that only wraps another, %s', (_name, wrap) => {
  test('has its verdict, under not too, and on a mismatch its paths', () => {
    const law = ([part, inner], [holding, reaching]) => {
      const [actual, plain, wrapped] = [holding(part), reaching(inner), reaching(wrap(inner))];
      const verdict = verdictOf(actual, plain);
      expect(verdictOf(actual, wrapped)).toBe(verdict);
      if (verdict === 'mismatch') expect(pathsOf(actual, wrapped)).toEqual(pathsOf(actual, plain));
      return verdict;
    };
    checkOutcomes(VERDICTS, [withMatcher(value), fc.constantFrom(...PLACES)], law, 10);
  });
});
