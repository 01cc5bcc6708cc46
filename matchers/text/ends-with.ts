import type { Matcher } from '../../src/matcher/matcher';
import { factory } from '../../src/shared/factory';
import { substring } from './substring';

/**
 * Matches a string that ends with this text.
 *
 * @param end - The text to end with.
 * @param options - `{ ignoreCase: true }` compares in any mix of upper and lower case.
 * @example
 * ```ts
 * assertThat('photo.JPG', endsWith('.jpg', { ignoreCase: true }));
 * assertThat('photo.png', endsWith('.jpg')); // fails: was "photo.png"
 * ```
 */
export const endsWith = factory(
  { name: 'endsWith', required: ['end'], optional: ['options'] },
  (end: string, options?: { ignoreCase?: boolean }): Matcher<string> => {
    const near = (text: string, wanted: string): number => Math.max(text.length - wanted.length, 0);
    return substring('endsWith', 'ending with', end, options, {
      find: (text, wanted) => (text.endsWith(wanted) ? near(text, wanted) : -1),
      near,
    });
  },
);
