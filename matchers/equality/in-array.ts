import { print } from '../../src/description/print';
import { listArgument } from '../../src/matcher/arguments/plain-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import type { Matcher } from '../../src/matcher/matcher';
import { judgeMembership } from '../../src/matcher/operations/membership';
import type { Expected, Judged } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';
import type { Collection } from '../collection/collection-matcher';

/**
 * Matches a value that equals, or matches, one of those listed.
 *
 * @param options - An array, or any other iterable but a string, of values or matchers.
 * @example
 * ```ts
 * assertThat('Utah Jazz', inArray(['Denver Nuggets', 'Utah Jazz']));
 * assertThat('Lakers', inArray(['Denver Nuggets', 'Utah Jazz'])); // fails: was "Lakers"
 * ```
 */
export const inArray = factory(
  { name: 'inArray', required: ['options'] },
  <const V, C = never>(options: Collection<Expected<V, C>>): Matcher<Judged<V, C>> => {
    const list = listArgument('inArray', options);
    return builtIn(
      () => `one of ${print(list)}`,
      (actual, context) => judgeMembership(actual, list, context),
    );
  },
);
