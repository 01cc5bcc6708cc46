import { phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import type { Matcher } from '../../src/matcher/matcher';
import { judgeProperty } from '../../src/matcher/properties/property';
import { Trait } from '../../src/matcher/protocol';
import type { Expected, Judged, PropertyIn, Specific, Trusted } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';
import { isKey, isObjectLike } from '../../src/value/read';
import { optionalMatcher } from '../arguments';

/**
 * Matches a value that has this property, own or inherited. If a value or a matcher is given, the
 * property must match it. The key is taken literally, even if it has dots in it.
 *
 * @param key - The name, index or symbol of the property.
 * @param expected - A value or a matcher for the property. Without it, the property only has to exist.
 * @example
 * ```ts
 * assertThat({ name: 'Ann' }, hasProperty('name'));
 * assertThat({ age: 12 }, hasProperty('age', greaterThan(17))); // fails: .age was <12>, expected a number greater than <17>
 * ```
 */
export const hasProperty = factory(
  { name: 'hasProperty', required: ['key'], optional: ['expected'] },
  <K extends PropertyKey, const V = unknown, C = never>(
    key: K,
    ...expected: [expected?: Expected<V, PropertyIn<C, K>>]
  ): Matcher<
    Trusted<[V] extends [PropertyIn<C, K>] ? C : Record<K, Judged<V, PropertyIn<C, K>> | Specific<V, C>>>
  > => {
    if (!isKey(key)) throw badArgument('hasProperty', 'one key (for several, use hasProperties)', key);
    const matcher = optionalMatcher(expected);
    return builtIn(
      () =>
        matcher
          ? phrase`an object with ${showExpected({ [key]: expected[0] })}`
          : phrase`an object with the property ${showExpected(key)}`,
      (actual, context) => judgeProperty(actual, key, matcher, context),
      isObjectLike(expected[0]) ? 0 : Trait.NeedsNoGuard,
    );
  },
);
