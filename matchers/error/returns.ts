import { derivedStep } from '../../src/description/findings/path';
import { phrase } from '../../src/description/phrase';
import { descriptionOf } from '../../src/description/printing/print';
import { MISMATCH } from '../../src/equality/verdict';
import { requireSync } from '../../src/matcher/arguments/answers';
import { toMatcher } from '../../src/matcher/as-matcher';
import { judgePart } from '../../src/matcher/judging/evaluate';
import type { Matcher } from '../../src/matcher/matcher';
import { Trait, traitsOf } from '../../src/matcher/protocol';
import type { Expected, Judged } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';
import { callMatcher } from './call-matcher';
import { judgeThrown } from './thrown';

/**
 * Matches a function that, called with no arguments, returns a value that matches.
 *
 * @param expected - A value or a matcher for what is returned.
 * @example
 * ```ts
 * assertThat(() => 6 * 7, returns(42));
 * assertThat(() => ({ id: 1 }), returns({ id: 2 })); // fails: (returned).id was <1>, expected <2>
 * ```
 */
export const returns = factory(
  {
    name: 'returns',
    required: ['expected'],
    ifTooFew:
      'a value or a matcher. For any value write returns(anything()), and for none returns(undefined)',
  },
  <const V, C = never>(expected: Expected<V, C>): Matcher<() => Judged<V, C>> => {
    const matcher = toMatcher(expected);
    return callMatcher(
      () => phrase`a function that returns ${descriptionOf(matcher)}`,
      (result, context) => {
        if (result.threw) return { ...judgeThrown('thrown', 'threw', result.error), verdict: MISMATCH };
        if (!(traitsOf(matcher) & Trait.TakesPromises)) {
          requireSync(
            result.value,
            'The function under returns()',
            'Write await promiseThat(fn, fulfilled(…)).',
          );
        }
        return judgePart(matcher, result.value, derivedStep('returned'), context);
      },
    );
  },
);
