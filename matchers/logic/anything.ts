import { builtIn } from '../../src/matcher/judging/built-in';
import { outcomeOf } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { ANYTHING_MARK } from '../../src/shared/anything-mark';
import { factory } from '../../src/shared/factory';

/**
 * Matches every value, even `undefined`. Use it for a part that does not matter.
 *
 * @example
 * ```ts
 * assertThat({ id: 7, name: 'Ann' }, equalTo({ id: anything(), name: 'Ann' }));
 * assertThat([1], containsExactly(1, anything())); // fails: [1] anything was missing
 * ```
 */
export const anything = factory(
  {
    name: 'anything',
    ignoresArguments: true,
    ifTooMany: 'To check a type, write isString(), instanceOf(…) or the like.',
  },
  (): Matcher =>
    Object.assign(
      builtIn(
        () => 'anything',
        () => outcomeOf(true),
      ),
      { [ANYTHING_MARK]: true },
    ),
);
