import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { type FilePath, pathMatcher } from './path-matcher';

/**
 * Matches a path at which something exists. A broken link does not count. A failure names the nearest folder that
 * exists.
 *
 * @example
 * ```ts
 * assertThat('package.json', pathExists());
 * assertThat('pakage.json', pathExists()); // fails: was "pakage.json", which does not exist: …
 * ```
 */
export const pathExists = factory({ name: 'pathExists' }, (): Matcher<FilePath> =>
  pathMatcher(
    () => 'a path that exists',
    'mismatch',
    () => true,
  ),
);

/**
 * Matches the path of a regular file, or of a link to one.
 *
 * @example
 * ```ts
 * assertThat('package.json', isFile());
 * assertThat('docs', isFile()); // fails: was "docs", a directory
 * ```
 */
export const isFile = factory({ name: 'isFile' }, (): Matcher<FilePath> =>
  pathMatcher(
    () => 'a file',
    'mismatch',
    (_path, stats) => stats.isFile(),
  ),
);

/**
 * Matches the path of a directory, or of a link to one.
 *
 * @example
 * ```ts
 * assertThat('docs', isDirectory());
 * assertThat('package.json', isDirectory()); // fails: was "package.json", a file
 * ```
 */
export const isDirectory = factory({ name: 'isDirectory' }, (): Matcher<FilePath> =>
  pathMatcher(
    () => 'a directory',
    'mismatch',
    (_path, stats) => stats.isDirectory(),
  ),
);
