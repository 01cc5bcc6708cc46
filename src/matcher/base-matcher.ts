import type { Description } from '../description/description';
import { textOf } from '../description/phrase';
import { descriptionOf } from '../description/printing/print';
import { MATCH } from '../equality/verdict';
import { evaluate } from './judging/evaluate';
import { forVersion1 } from './judging/version-1';
import type { Matcher } from './matcher';
import { type Internals, type Judge, JUDGE, JUDGE_V1 } from './protocol';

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
  /**
   * Whether the value matches.
   *
   * @group Methods to write
   */
  abstract matches(actual: unknown): boolean;
  /**
   * Appends a noun phrase that reads well after "Expected:".
   *
   * @group Methods to write
   */
  abstract describeTo(description: Description): void;

  describeMismatch(actual: unknown, description: Description): void {
    description.appendText('was ').appendValue(actual);
  }

  /** The description. */
  toString(): string {
    return textOf(descriptionOf(this));
  }

  /** What Jest, Vitest and Jasmine call when they meet this matcher inside an expected value. */
  asymmetricMatch(actual: unknown): boolean {
    return evaluate(this, actual).verdict === MATCH;
  }

  /** @internal What a copy of 0.3.0 or earlier asks for. */
  get [JUDGE_V1](): Judge | undefined {
    const judge = (this as Internals)[JUDGE];
    return judge && forVersion1(judge);
  }

  /** @internal Tells Jest's and Vitest's printers to call `toAsymmetricMatcher`. */
  get $$typeof(): symbol {
    return Symbol.for('jest.asymmetricMatcher');
  }

  /** @internal */
  toAsymmetricMatcher(): string {
    return textOf(descriptionOf(this));
  }

  /** @internal */
  jasmineToString(): string {
    return `<${textOf(descriptionOf(this))}>`;
  }

  /** @internal For the titles of Jest's `test.each`, whose printer knows nothing of matchers. */
  toJSON(): string {
    return textOf(descriptionOf(this));
  }

  /** @internal For `console.log`, and the first line of a failure in Vitest. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return textOf(descriptionOf(this));
  }
}
