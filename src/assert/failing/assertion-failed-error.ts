import type { Mismatch } from '../../description/layout';

/**
 * What a failed assertion throws. It is plain text throughout: it has no `actual` or `expected`, to which
 * runners would add a diff of any size, and nothing that a worker could fail to send. If the code under test threw
 * unexpectedly, its `cause` is a copy of that error.
 *
 * @example
 * ```ts
 * const failing = () => assertThat({ age: 12 }, hasProperty('age', 18));
 * assertThat(failing, throws(AssertionFailedError));
 * assertThat(
 *   failing,
 *   throws(hasProperty('mismatches', [{ path: '.age', text: 'was <12>, expected <18>' }])),
 * );
 * ```
 */
export class AssertionFailedError extends Error {
  static {
    // Never `AssertionError`, which Jest takes for Node's and rewrites.
    Object.defineProperty(this.prototype, 'name', {
      value: 'AssertionFailedError',
      writable: true,
      configurable: true,
    });
  }

  /** The differences that the message lists, for reporters. */
  declare readonly mismatches: { path: string; text: string }[];

  constructor(message: string, mismatches: Mismatch[] = []) {
    super(message);
    // Not enumerable, or runners would print the differences a second time.
    Object.defineProperty(this, 'mismatches', { value: mismatches, configurable: true });
  }

  /** The name, message and mismatches. */
  toJSON(): { name: string; message: string; mismatches: { path: string; text: string }[] } {
    return { name: this.name, message: this.message, mismatches: this.mismatches };
  }
}
