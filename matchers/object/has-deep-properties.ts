import {
  builtIn,
  type Expected,
  factory,
  type IsPartOf,
  type Matcher,
  patternJudge,
  print,
  type Specific,
} from '../../src/toolkit';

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
