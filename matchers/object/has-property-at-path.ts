import { describe } from '../../src/description/string-description';
import { builtIn } from '../../src/matcher/judging/built-in';
import type { Matcher } from '../../src/matcher/matcher';
import { propertyPath } from '../../src/matcher/operations/property-path';
import { factory } from '../../src/shared/factory';
import { optionalMatcher } from '../arguments';

/**
 * {@link hasProperty} for a path, written `'a.b[0]'` or as a list of keys. The compiler does not check it,
 * so it also serves for keys that a type does not declare, such as an error's `code`.
 *
 * @param path - Text such as `'a.b[0]'`, or a list of keys.
 * @param expected - A value or a matcher for what is there. Without it, that only has to exist.
 * @example
 * ```ts
 * const order = { lines: [{ sku: 'A1' }] };
 * assertThat(order, hasPropertyAtPath('lines[0].sku', 'A1'));
 * assertThat(order, hasPropertyAtPath(['lines', 0, 'sku'], 'B2')); // fails: .lines[0].sku was "A1", expected "B2"
 * ```
 */
export const hasPropertyAtPath = factory(
  { name: 'hasPropertyAtPath', required: ['path'], optional: ['expected'] },
  (path: string | readonly PropertyKey[], ...expected: [expected?: unknown]): Matcher => {
    const matcher = optionalMatcher(expected);
    const { text, judge } = propertyPath('hasPropertyAtPath', path, matcher);
    return builtIn(() => `an object with ${matcher ? describe(matcher) : 'a property'} at ${text()}`, judge);
  },
);
