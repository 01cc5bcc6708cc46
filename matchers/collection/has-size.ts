import { print } from '../../src/description/print';
import { describe } from '../../src/description/string-description';
import { countMatcher } from '../../src/matcher/arguments/matcher-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { evaluate } from '../../src/matcher/judging/evaluate';
import { saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { judgeSize } from './size';

/**
 * Matches by the number of items in a collection, of UTF-16 units in a string, or of keys in a plain object.
 *
 * @example
 * ```ts
 * assertThat(new Map([['a', 1]]), hasSize(1));
 * assertThat([1, 2], hasSize(greaterThan(2))); // fails: was [1, 2], of size <2>
 * ```
 */
export function hasSize(size: number | Matcher<number>): Matcher<string | object> {
  const matcher = countMatcher('hasSize', size);
  return builtIn(
    () => `a value whose size is ${describe(matcher)}`,
    (actual) =>
      judgeSize(actual, Infinity, (found, shown) =>
        saying(evaluate(matcher, found).verdict, () => `was ${print(shown)}, of size <${found}>`),
      ),
  );
}
