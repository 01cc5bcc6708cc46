import type { Matcher } from '../../src/matcher/matcher';
import { Trait } from '../../src/matcher/protocol';
import { factory } from '../../src/shared/factory';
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
export const isTrue = factory({ name: 'isTrue' }, (): Matcher =>
  simpleMatcher('<true>', (actual) => actual === true, Trait.TestsTruth),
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
export const isFalse = factory({ name: 'isFalse' }, (): Matcher =>
  simpleMatcher('<false>', (actual) => actual === false, Trait.TestsTruth),
);

/**
 * Matches a value that an `if` treats as true.
 *
 * @example
 * ```ts
 * assertThat('a', truthy());
 * assertThat('', truthy()); // fails: was ""
 * ```
 */
export const truthy = factory({ name: 'truthy' }, (): Matcher =>
  simpleMatcher('a truthy value', (actual) => !!actual, Trait.TestsTruth),
);

/**
 * Matches a value that an `if` treats as false.
 *
 * @example
 * ```ts
 * assertThat(0, falsy());
 * assertThat([], falsy()); // fails: was []
 * ```
 */
export const falsy = factory({ name: 'falsy' }, (): Matcher =>
  simpleMatcher('a falsy value', (actual) => !actual, Trait.TestsTruth),
);
