import type { Matcher, ValueOrMatcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { matcherOf } from '../shared/arguments';
import { phrase, shown } from '../shared/phrase';
import { type FilePath, pathMatcher } from './path-matcher';

/**
 * Matches a file by its size in bytes.
 *
 * @param size - A number, or a matcher of one.
 * @example
 * ```ts
 * assertThat('LICENSE', hasFileSize(lessThan(2000)));
 * assertThat('LICENSE', hasFileSize(0)); // fails: was "LICENSE", a file (size) was …
 * ```
 */
export const hasFileSize = factory(
  { name: 'hasFileSize', required: ['size'] },
  (size: ValueOrMatcher<number>): Matcher<FilePath> => {
    const matcher = matcherOf(
      'hasFileSize',
      'a whole number of bytes',
      size,
      Number.isInteger(size) && (size as number) >= 0,
    );
    return pathMatcher(
      () => phrase`a file whose size is ${shown(matcher)}`,
      'cannot judge',
      (_path, stats, check) =>
        stats.isFile() ? check.feature('size', stats.size, matcher) : check.cannotJudge('is no file'),
    );
  },
);
