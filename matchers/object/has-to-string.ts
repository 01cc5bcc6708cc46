import { phrase } from '../../src/description/phrase';
import { descriptionOf } from '../../src/description/printing/print';
import { builtIn } from '../../src/matcher/judging/built-in';
import { judgePart } from '../../src/matcher/judging/evaluate';
import { wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { attempt } from '../../src/value/read';
import { stringMatcher } from '../arguments';

/**
 * Matches a value by the text that `String(value)` gives.
 *
 * @param text - The whole text, or a matcher.
 * @example
 * ```ts
 * assertThat(new URL('http://h/a'), hasToString(endsWith('/a')));
 * assertThat([1, 2], hasToString('1, 2')); // fails: .toString() was "1,2", expected "1, 2"
 * ```
 */
export const hasToString = factory(
  { name: 'hasToString', required: ['text'] },
  (text: string | Matcher<string>): Matcher => {
    const matcher = stringMatcher('hasToString', text);
    return builtIn(
      () => phrase`a value whose toString() is ${descriptionOf(matcher)}`,
      (actual, context) => {
        if (actual === null || actual === undefined) return wrongType(actual, 'an object', 'notNullValue()');
        // eslint-disable-next-line @typescript-eslint/no-base-to-string -- the default text is a fair answer too
        const actualText = attempt(() => String(actual));
        return judgePart(matcher, actualText, () => '.toString()', context);
      },
    );
  },
);
