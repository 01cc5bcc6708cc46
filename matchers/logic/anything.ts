import { builtIn, factory, MATCHED, type Matcher } from '../../src/core';

/**
 * Matches every value, `undefined` too. It holds the place of a part that does not matter.
 *
 * @example
 * ```ts
 * assertThat({ id: 7, name: 'Ann' }, equalTo({ id: anything(), name: 'Ann' }));
 * assertThat([1], containsExactly(1, anything())); // fails: [1] anything was missing
 * ```
 */
export const anything = factory('anything()', (): Matcher =>
  builtIn(
    () => 'anything',
    () => MATCHED,
  ),
);
