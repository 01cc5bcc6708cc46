import { print } from '../../src/description/print';
import { builtIn } from '../../src/matcher/judging/built-in';
import { equal, PARTIAL } from '../../src/matcher/judging/equal';
import { wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Expected, Guided, Specific } from '../../src/matcher/types/expected';
import { ARRAY } from '../../src/value/kinds';
import { isObjectLike } from '../../src/value/read';
import { kindOf } from '../../src/value/type-of';
import { requirePattern } from './property';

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
