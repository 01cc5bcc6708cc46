import { phrase } from '../../src/description/phrase';
import { descriptionOf, showActual } from '../../src/description/printing/print';
import { builtIn } from '../../src/matcher/judging/built-in';
import { evaluate } from '../../src/matcher/judging/evaluate';
import { saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { countMatcher } from '../arguments';
import { judgeSize, withLinePerItem, withSizeFirst } from './size';

/**
 * Matches by the number of items in a collection, of UTF-16 units in a string, or of keys in a plain object.
 *
 * @param size - A number, or a matcher of one.
 * @example
 * ```ts
 * assertThat(new Map([['a', 1]]), hasSize(1));
 * assertThat([1, 2], hasSize(greaterThan(2))); // fails: was [1, 2], of size <2>
 * ```
 */
export const hasSize = factory(
  { name: 'hasSize', required: ['size'] },
  (size: number | Matcher<number>): Matcher<string | object> => {
    const matcher = countMatcher('hasSize', size);
    return builtIn(
      () => phrase`a value whose size is ${descriptionOf(matcher)}`,
      (actual, context) =>
        judgeSize(actual, Infinity, context, (sized) =>
          saying(evaluate(matcher, sized.size, context).verdict, () => {
            const printed = showActual(sized.shown);
            const plain =
              withSizeFirst(printed, sized.size) ?? phrase`was ${printed}, of size <${sized.size}>`;
            return withLinePerItem(plain, sized, printed);
          }),
        ),
    );
  },
);
