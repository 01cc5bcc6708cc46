import { print } from '../../src/description/print';
import { valueWidth } from '../../src/description/settings';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { toMatcher } from '../../src/matcher/as-matcher';
import { builtIn } from '../../src/matcher/judging/built-in';
import { equal, PARTIAL } from '../../src/matcher/judging/equal';
import type { Evaluation } from '../../src/matcher/judging/evaluate';
import { every, explainAllMatched } from '../../src/matcher/judging/kleene';
import { wrongType } from '../../src/matcher/judging/outcome';
import { isMatcher, type Matcher } from '../../src/matcher/matcher';
import type { Expected, Guided, Judged, Specific } from '../../src/matcher/types/expected';
import { ARRAY, PLAIN } from '../../src/value/kinds';
import { isObjectLike, ownKeys, read } from '../../src/value/read';
import { kindOf } from '../../src/value/type-of';
import { checkProperty, noHolder, type PropertyIn } from './property';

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
export function hasProperties<const V extends object, C = never>(
  properties: Expected<V, C>,
): Matcher<Guided<Properties<V, C>, C>> {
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
}

/**
 * Matches a value that has at least what the pattern has. Every plain object in the pattern, however deep,
 * allows more keys, and matches instances too. Arrays and all else must match whole.
 *
 * @example
 * ```ts
 * const order = { id: 7, ship: { city: 'Oslo', zip: '0150' } };
 * assertThat(order, hasDeepProperties({ ship: { city: 'Oslo' } }));
 * assertThat(order, hasDeepProperties({ ship: { city: 'Bergen' } })); // fails: .ship.city was "Oslo", expected "Bergen"
 * ```
 */
export function hasDeepProperties<const V extends object, C = never>(
  pattern: Expected<V, C>,
): Matcher<Guided<Specific<V, C>, C>> {
  if (kindOf(pattern) !== ARRAY) requirePattern('hasDeepProperties', pattern);
  return builtIn(
    () => `an object with at least ${print(pattern)}`,
    (actual) => (isObjectLike(actual) ? equal(actual, pattern, PARTIAL) : wrongType(actual, 'an object')),
  );
}

/** What a pattern of properties can match. */
export type Properties<V, C> = {
  -readonly [K in keyof V]: Judged<V[K], PropertyIn<C, K>> | Specific<V[K], C>;
};

function requirePattern(caller: string, pattern: unknown): object {
  if (kindOf(pattern) === PLAIN && !isMatcher(pattern)) return pattern as object;
  throw badArgument(caller, 'a plain object of values or matchers, as in { id: 1 }', pattern);
}
