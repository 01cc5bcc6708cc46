import { phrase } from '../../src/description/phrase';
import { descriptionOf } from '../../src/description/printing/print';
import { builtIn } from '../../src/matcher/judging/built-in';
import { judgePart } from '../../src/matcher/judging/evaluate';
import { type Outcome, wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { MatchContext } from '../../src/matcher/protocol';
import { withDoubt } from '../../src/shared/doubts';
import { factory } from '../../src/shared/factory';
import { doubtAboutPartOfText } from '../../src/shared/part-of-text';
import { isObjectLike, isThrown, read } from '../../src/value/read';
import { brandOf } from '../../src/value/type-of';
import { stringMatcher } from '../arguments';
import { matchesPattern } from '../text/matches-pattern';

/**
 * A whole message, a pattern to find in it, or a matcher.
 *
 * @inline
 */
export type ExpectedMessage = string | RegExp | Matcher<string>;

/**
 * Matches an error by its message: the whole of it if given a string, or a part if given a RegExp.
 *
 * @param message - The whole message, a RegExp to find in it, or a matcher.
 * @example
 * ```ts
 * assertThat(new Error('No such file: a.txt'), hasMessage(/^No such file/));
 * assertThat(new Error('No such file'), hasMessage('No such')); // fails: .message was "No such file", expected "No such"
 * ```
 */
export const hasMessage = factory(
  { name: 'hasMessage', required: ['message'] },
  (message: ExpectedMessage): Matcher<{ message: string }> => {
    const matcher = messageMatcher('hasMessage', message);
    return builtIn(
      () => phrase`an error whose message is ${descriptionOf(matcher)}`,
      (actual, context) => judgeMessage(actual, matcher, context),
    );
  },
);

export function messageMatcher(caller: string, message: unknown): Matcher {
  if (brandOf(message) === 'RegExp') return matchesPattern(message as RegExp);
  const matcher = stringMatcher(caller, message, 'a whole message, a RegExp or a matcher');
  return typeof message === 'string' ? withDoubt(matcher, doubtAboutPartOfText(message)) : matcher;
}

export function judgeMessage(actual: unknown, matcher: Matcher, context?: MatchContext): Outcome {
  const message = isObjectLike(actual) ? read(actual, 'message') : undefined;
  if (typeof message !== 'string' && !isThrown(message)) {
    return wrongType(actual, 'an error', 'instanceOf(Error)');
  }
  return judgePart(matcher, message, 'message', context);
}
