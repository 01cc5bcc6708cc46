import type { Matcher } from '../../src/core';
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
export function isTrue(): Matcher {
  return simpleMatcher('<true>', (actual) => actual === true);
}

/**
 * Matches `false` and nothing else.
 *
 * @example
 * ```ts
 * assertThat(2 < 1, isFalse());
 * assertThat(0, isFalse()); // fails: was <0>
 * ```
 */
export function isFalse(): Matcher {
  return simpleMatcher('<false>', (actual) => actual === false);
}

/**
 * Matches what an `if` takes for true.
 *
 * @example
 * ```ts
 * assertThat('a', truthy());
 * assertThat('', truthy()); // fails: was ""
 * ```
 */
export function truthy(): Matcher {
  return simpleMatcher('a truthy value', (actual) => !!actual);
}

/**
 * Matches what an `if` takes for false.
 *
 * @example
 * ```ts
 * assertThat(0, falsy());
 * assertThat([], falsy()); // fails: was []
 * ```
 */
export function falsy(): Matcher {
  return simpleMatcher('a falsy value', (actual) => !actual);
}
