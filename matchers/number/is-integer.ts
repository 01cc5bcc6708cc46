import { defineMatcher, factory, type Matcher } from '../../src/toolkit';

/**
 * Matches a number with no fraction.
 *
 * @example
 * ```ts
 * assertThat(3, isInteger());
 * assertThat(3.5, isInteger()); // fails: was <3.5>
 * ```
 */
export const isInteger = factory({ name: 'isInteger' }, (): Matcher<number> =>
  defineMatcher('number', 'an integer', (actual) => Number.isInteger(actual)),
);
