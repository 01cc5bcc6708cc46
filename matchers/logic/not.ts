import { phrase } from '../../src/description/phrase';
import { descriptionOf } from '../../src/description/printing/print';
import { opposite } from '../../src/equality/verdict';
import { wholeOperand } from '../../src/matcher/arguments/matcher-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { negated } from '../../src/matcher/judging/doubts';
import { evaluationOf, explain } from '../../src/matcher/judging/evaluate';
import type { Outcome } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { type MatchContext, traitsOf } from '../../src/matcher/protocol';
import type { Expected } from '../../src/matcher/types/expected';
import type { Negated } from '../../src/matcher/types/negated';
import { factory } from '../../src/shared/factory';

/**
 * Matches what the matcher rejects. A value that the matcher *cannot judge*, such as one of the wrong type,
 * fails either way.
 *
 * @param expected - A value or a matcher that must not match.
 * @example
 * ```ts
 * assertThat('hello', not(containsString('secret')));
 * assertThat(JSON.parse('null'), not(containsString('secret'))); // fails: was null (not a string)
 * ```
 */
export const not = factory(
  { name: 'not', required: ['expected'], refusesIndex: true, ifTooMany: 'Use noneOf(…).' },
  <const V, C = never>(expected: Expected<V, C>): Matcher<Negated<V, C>> => {
    const matcher = wholeOperand('not', expected);
    return builtIn(
      () => phrase`not ${descriptionOf(matcher)}`,
      (actual, context) => judgeNot(matcher, actual, context),
      traitsOf(matcher),
    );
  },
);

/** Swaps a match and a mismatch, and keeps *cannot judge*. */
function judgeNot(matcher: Matcher, actual: unknown, context?: MatchContext): Outcome {
  const result = evaluationOf(matcher, actual, undefined, negated(context));
  return {
    verdict: opposite(result.outcome.verdict),
    explain: (report) => explain(result, report.with({ negated: !report.place.negated })),
  };
}
