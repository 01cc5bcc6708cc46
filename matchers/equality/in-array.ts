import {
  builtIn,
  type Expected,
  factory,
  type Judged,
  judgeMembership,
  listArgument,
  type Matcher,
  print,
} from '../../src/toolkit';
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
