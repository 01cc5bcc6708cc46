import type { Description } from '../description/description';
import { describe } from '../description/string-description';
import { MATCH } from '../equality/verdict';
import { evaluate } from './judging/evaluate';
import type { Matcher } from './matcher';

export interface BaseMatcher<T = unknown, Proven = unknown> {
  /** @hidden */
  '~types'?(actual: T): Proven;
}

/**
 * The parent for a matcher that can judge any value. It supplies the mismatch `was <value>`, and makes the
 * matcher work inside Jest's, Vitest's and Jasmine's own assertions. For a matcher of one type, use
 * {@link TypeSafeMatcher}.
 *
 * @example
 * ```ts
 * class Frozen extends BaseMatcher {
 *   matches(actual: unknown): boolean {
 *     return Object.isFrozen(actual);
 *   }
 *   describeTo(description: Description): void {
 *     description.appendText('a frozen value');
 *   }
 * }
 * assertThat(Object.freeze([1]), new Frozen());
 * assertThat([1], new Frozen()); // fails: was [1]
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- it adds only the phantom method
export abstract class BaseMatcher<T = unknown, Proven = unknown> implements Matcher<T, Proven> {
  abstract matches(actual: unknown): boolean;
  abstract describeTo(description: Description): void;

  describeMismatch(actual: unknown, description: Description): void {
    description.appendText('was ').appendValue(actual);
  }

  /** The description. */
  toString(): string {
    return describe(this);
  }

  /** What Jest, Vitest and Jasmine call when they meet this matcher inside an expected value. */
  asymmetricMatch(actual: unknown): boolean {
    return evaluate(this, actual).verdict === MATCH;
  }

  /** @internal Tells Jest's and Vitest's printers to call `toAsymmetricMatcher`. */
  get $$typeof(): symbol {
    return Symbol.for('jest.asymmetricMatcher');
  }

  /** @internal */
  toAsymmetricMatcher(): string {
    return describe(this);
  }

  /** @internal */
  jasmineToString(): string {
    return `<${describe(this)}>`;
  }

  /** @internal For `console.log`, and the first line of a failure in Vitest. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return describe(this);
  }
}
