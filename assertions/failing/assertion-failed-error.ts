import type { Mismatch } from '../../src/description/drawing/findings-writer';
import type { Sides } from '../../src/description/sides/sides';

/**
 * What a failed assertion throws. It holds only text, so a runner's worker can always send it. If the code under test
 * threw unexpectedly, its `cause` is a copy of that error.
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
  /** If one value was compared with another, the actual value as text, for an editor's side-by-side diff. */
  declare readonly actual?: string;
  /** The other side of that diff. It differs from `actual` only where the values do. */
  declare readonly expected?: string;
  /** It is `false` whenever there is such a diff, so that a terminal shows only the message. */
  declare readonly showDiff?: false;

  constructor(message: string, mismatches: Mismatch[] = []) {
    super(message);
    // Not enumerable, or runners would print the differences a second time.
    Object.defineProperty(this, 'mismatches', { value: mismatches, configurable: true });
  }

  /** The name, message and mismatches. */
  toJSON(): { name: string; message: string; mismatches: { path: string; text: string }[] } {
    const { name, message, mismatches, actual, expected } = this;
    // Vitest sends what this method returns, including the keys that are not enumerable.
    const sides = actual === undefined || expected === undefined ? undefined : { actual, expected };
    return withSides({ name, message, mismatches }, sides);
  }
}

/** Gives an error the two texts that an editor shows side by side. They are not enumerable, so terminals leave them out. */
export function withSides<T extends object>(target: T, sides: Sides | undefined): T {
  if (!sides) return target;
  const hidden = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });
  return Object.defineProperties(target, {
    actual: hidden(sides.actual),
    expected: hidden(sides.expected),
    showDiff: hidden(false),
  });
}
