import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { simpleMatcher } from './simple-matcher';

/**
 * Matches `null`, but not `undefined`.
 *
 * @example
 * ```ts
 * assertThat(null, isNull());
 * assertThat(undefined, isNull()); // fails: was undefined
 * ```
 */
export const isNull = factory({ name: 'isNull' }, (): Matcher =>
  simpleMatcher('null', (actual) => actual === null),
);

/**
 * Matches `undefined`, but not `null`.
 *
 * @example
 * ```ts
 * assertThat(undefined, isUndefined());
 * assertThat(null, isUndefined()); // fails: was null
 * ```
 */
export const isUndefined = factory({ name: 'isUndefined' }, (): Matcher =>
  simpleMatcher('undefined', (actual) => actual === undefined),
);

/**
 * Matches every value except `undefined`. So it matches `null`.
 *
 * @example
 * ```ts
 * assertThat(null, isDefined());
 * assertThat(undefined, isDefined()); // fails: was undefined
 * ```
 */
export const isDefined = factory({ name: 'isDefined' }, (): Matcher<unknown, NonNullable<unknown> | null> =>
  simpleMatcher('a defined value', (actual) => actual !== undefined),
);

/**
 * Matches `null` or `undefined`.
 *
 * @example
 * ```ts
 * assertThat(undefined, nullValue());
 * assertThat(0, nullValue()); // fails: was <0>
 * ```
 */
export const nullValue = factory({ name: 'nullValue' }, (): Matcher =>
  simpleMatcher('null or undefined', (actual) => actual === null || actual === undefined),
);

/**
 * Matches every value except `null` and `undefined`.
 *
 * @example
 * ```ts
 * assertThat(0, notNullValue());
 * assertThat(null, notNullValue()); // fails: was null
 * ```
 */
export const notNullValue = factory({ name: 'notNullValue' }, (): Matcher<unknown, NonNullable<unknown>> =>
  simpleMatcher('a value other than null or undefined', (actual) => actual !== null && actual !== undefined),
);
