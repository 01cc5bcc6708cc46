import {
  builtIn,
  type Evaluation,
  every,
  type Expected,
  explainAllMatched,
  factory,
  type Guided,
  type Judged,
  type Matcher,
  ownKeys,
  print,
  read,
  type Specific,
  toMatcher,
  valueWidth,
} from '../../src/core';
import { checkProperty, noHolder, type PropertyIn, requirePattern } from './property';

/**
 * Matches a value that has each of these properties, own or inherited, and any others. Each is compared
 * whole; to allow more keys at every level, use {@link hasDeepProperties}.
 *
 * @example
 * ```ts
 * const user = { name: 'Ann', age: 12, admin: false };
 * assertThat(user, hasProperties({ name: 'Ann', age: lessThan(18) }));
 * assertThat(user, hasProperties({ name: 'Ann', admin: true })); // fails: .admin was <false>, expected <true>
 * ```
 */
export const hasProperties = factory(
  'hasProperties(properties)',
  <const V extends object, C = never>(properties: Expected<V, C>): Matcher<Guided<Properties<V, C>, C>> => {
    const pattern = { ...requirePattern('hasProperties', properties) };
    const keys = ownKeys(pattern);
    const matchers = keys.map((key) => toMatcher(read(pattern, key)));
    return builtIn(
      () => `an object with ${print(pattern, valueWidth() * 2)}`,
      (actual) => {
        const parts: Evaluation[] = [];
        return (
          noHolder(actual) ??
          every(
            (index) =>
              index < keys.length
                ? (parts[index] = checkProperty(actual, keys[index], matchers[index]))
                : undefined,
            (report) => explainAllMatched(actual, parts, report),
          )
        );
      },
    );
  },
);

/** What a pattern of properties can match. */
export type Properties<V, C> = {
  -readonly [K in keyof V]: Judged<V[K], PropertyIn<C, K>> | Specific<V[K], C>;
};
