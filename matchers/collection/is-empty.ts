import { print } from '../../src/description/print';
import { MATCH, MISMATCH } from '../../src/equality/verdict';
import { builtIn } from '../../src/matcher/judging/built-in';
import { saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { judgeSize } from './size';

/**
 * Matches a collection, string or plain object with nothing in it.
 *
 * @example
 * ```ts
 * assertThat({}, isEmpty());
 * assertThat(['left over'], isEmpty()); // fails: was ["left over"]
 * ```
 */
export function isEmpty(): Matcher<string | object> {
  return builtIn(
    () => 'an empty value',
    (actual) =>
      judgeSize(actual, 0, (found, shown) =>
        saying(found === 0 ? MATCH : MISMATCH, () => `was ${print(shown)}`),
      ),
  );
}
