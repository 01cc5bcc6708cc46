import { phrase } from '../../src/description/phrase';
import { showActual } from '../../src/description/printing/print';
import { MATCH, MISMATCH } from '../../src/equality/verdict';
import { builtIn } from '../../src/matcher/judging/built-in';
import { saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { judgeSize, withLinePerItem, withSizeFirst } from './size';

/**
 * Matches a collection, string or plain object with nothing in it.
 *
 * @example
 * ```ts
 * assertThat({}, isEmpty());
 * assertThat(['left over'], isEmpty()); // fails: was ["left over"]
 * ```
 */
export const isEmpty = factory({ name: 'isEmpty' }, (): Matcher<string | object> =>
  builtIn(
    () => 'an empty value',
    (actual, context) =>
      judgeSize(actual, 0, context, (sized) =>
        saying(sized.size === 0 ? MATCH : MISMATCH, () => {
          const printed = showActual(sized.shown);
          // An iterable that does not know its size was read only up to its first item.
          const plain =
            (sized.size > 1 ? withSizeFirst(printed, sized.size) : undefined) ?? phrase`was ${printed}`;
          return withLinePerItem(plain, sized, printed);
        }),
      ),
  ),
);
