import { ABOUT_TRUTH, factory, type Matcher } from '../../src/core';
import { simpleMatcher } from './simple-matcher';

/**
 * Matches `true` and nothing else.
 *
 * @example
 * ```ts
 * assertThat(1 < 2, isTrue());
 * assertThat(1, isTrue()); // fails: was <1>
 * ```
 */
export const isTrue = factory('isTrue()', (): Matcher =>
  simpleMatcher('<true>', (actual) => actual === true, ABOUT_TRUTH),
);

/**
 * Matches `false` and nothing else.
 *
 * @example
 * ```ts
 * assertThat(2 < 1, isFalse());
 * assertThat(0, isFalse()); // fails: was <0>
 * ```
 */
export const isFalse = factory('isFalse()', (): Matcher =>
  simpleMatcher('<false>', (actual) => actual === false, ABOUT_TRUTH),
);

/**
 * Matches what an `if` takes for true.
 *
 * @example
 * ```ts
 * assertThat('a', truthy());
 * assertThat('', truthy()); // fails: was ""
 * ```
 */
export const truthy = factory('truthy()', (): Matcher =>
  simpleMatcher('a truthy value', (actual) => !!actual, ABOUT_TRUTH),
);

/**
 * Matches what an `if` takes for false.
 *
 * @example
 * ```ts
 * assertThat(0, falsy());
 * assertThat([], falsy()); // fails: was []
 * ```
 */
export const falsy = factory('falsy()', (): Matcher =>
  simpleMatcher('a falsy value', (actual) => !actual, ABOUT_TRUTH),
);
