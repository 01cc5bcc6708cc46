import { print } from '../../src/description/print';
import { builtIn } from '../../src/matcher/judging/built-in';
import type { Matcher } from '../../src/matcher/matcher';
import { patternJudge } from '../../src/matcher/operations/pattern';
import type { Expected, Specific } from '../../src/matcher/types/expected';
import type { IsPartOf } from '../../src/matcher/types/pattern';
import { factory } from '../../src/shared/factory';

/**
 * Matches a value that has at least what the pattern has. Every plain object in the pattern, however deep,
 * allows more keys, and matches instances too. Arrays and all else must match whole.
 *
 * @param pattern - A plain object or an array, with values or matchers at any depth.
 * @example
 * ```ts
 * const order = { id: 7, ship: { city: 'Oslo', zip: '0150' } };
 * assertThat(order, hasDeepProperties({ ship: { city: 'Oslo' } }));
 * assertThat(order, hasDeepProperties({ ship: { city: 'Bergen' } })); // fails: .ship.city was "Oslo", expected "Bergen"
 * ```
 */
export const hasDeepProperties = factory(
  { name: 'hasDeepProperties', required: ['pattern'] },
  <const V extends object, C = never>(
    pattern: Expected<V, C>,
  ): Matcher<IsPartOf<V, C> extends true ? C : Specific<V, C>> => {
    const judge = patternJudge('hasDeepProperties', pattern);
    return builtIn(() => `an object with at least ${print(pattern)}`, judge);
  },
);
