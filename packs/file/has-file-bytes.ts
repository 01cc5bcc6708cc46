import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { bytesMatcher, type ExpectedBytes } from '../shared/bytes';
import { phrase, shown } from '../shared/phrase';
import { contentMatcher, type FilePath } from './path-matcher';

/**
 * Matches a file by its bytes.
 *
 * @param bytes - A Uint8Array, a Buffer or a list of numbers; or a matcher, which is given a Uint8Array.
 * @example
 * ```ts
 * assertThat('LICENSE', hasFileBytes(startsWithItems(0x4d, 0x49)));
 * assertThat('LICENSE', hasFileBytes(startsWithItems(0x89))); // fails: was "LICENSE", a file (bytes)[0] was <77>, expected <137>
 * ```
 */
export const hasFileBytes = factory(
  { name: 'hasFileBytes', required: ['bytes'] },
  (bytes: ExpectedBytes): Matcher<FilePath> => {
    const matcher = bytesMatcher('hasFileBytes', bytes);
    return contentMatcher(
      'hasFileBytes',
      () => phrase`a file whose bytes are ${shown(matcher)}`,
      (found, check) => check.feature('bytes', found, matcher),
    );
  },
);
