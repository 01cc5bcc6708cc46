import { phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import { builtIn } from '../../src/matcher/judging/built-in';
import type { Matcher } from '../../src/matcher/matcher';
import { propertiesJudge } from '../../src/matcher/properties/property';
import { Trait } from '../../src/matcher/protocol';
import type { Expected, Judged, PropertyIn, Specific } from '../../src/matcher/types/expected';
import type { IsPartOf } from '../../src/matcher/types/pattern';
import { factory } from '../../src/shared/factory';
import { isObjectLike, ownKeys, read } from '../../src/value/read';

/**
 * Matches a value that has each of these properties, own or inherited, and any others. Each is compared
 * whole; to allow more keys at every level, use {@link hasDeepProperties}.
 *
 * @param properties - A plain object with a value or a matcher for each property.
 * @example
 * ```ts
 * const user = { name: 'Ann', age: 12, admin: false };
 * assertThat(user, hasProperties({ name: 'Ann', age: lessThan(18) }));
 * assertThat(user, hasProperties({ name: 'Ann', admin: true })); // fails: .admin was <false>, expected <true>
 * ```
 */
export const hasProperties = factory(
  { name: 'hasProperties', required: ['properties'] },
  <const V extends object, C = never>(
    properties: Expected<V, C>,
  ): Matcher<IsPartOf<V, C> extends true ? C : Properties<V, C>> => {
    const judge = propertiesJudge('hasProperties', properties);
    const pattern = { ...properties };
    const traits = ownKeys(pattern).some((key) => isObjectLike(read(pattern, key))) ? 0 : Trait.NeedsNoGuard;
    return builtIn(() => phrase`an object with ${showExpected(pattern)}`, judge, traits);
  },
);

/** What a pattern of properties can match. */
export type Properties<V, C> = {
  -readonly [K in keyof V]: Judged<V[K], PropertyIn<C, K>> | Specific<V[K], C>;
};
