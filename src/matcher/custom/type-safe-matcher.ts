import type { Description } from '../../description/description';
import { MATCH, MISMATCH } from '../../equality/verdict';
import { asEntryPoint } from '../../shared/refusal';
import { answerOf } from '../arguments/answers';
import { BaseMatcher } from '../base-matcher';
import { customOutcome, describeFailure } from '../judging/evaluate';
import type { Outcome } from '../judging/outcome';
import { appendMismatch, takesMismatches, writtenOutcome } from '../judging/written-mismatch';
import { type Internals, JUDGE, Trait, TRAITS } from '../protocol';
import {
  type FormsOfSuper,
  notOfType,
  type TypeTest,
  typeTestFor,
  type TypeToJudge,
  type Write,
} from './type-test';

// A symbol cannot clash with a subclass's fields, and unlike a #private field it survives the copy that Jest prints from.
const TYPE = Symbol('type');

/**
 * The parent for most custom matchers. It hands its methods only values of one type, and *cannot judge* any
 * other, so that the matcher fails on them even under `not`. To use other matchers inside yours, see
 * {@link TypeSafeDiagnosingMatcher}.
 *
 * @typeParam T - What it judges.
 * @typeParam Proven - What a match proves, and so what `assertThat` narrows the actual value to.
 * @example
 * ```ts
 * class Even extends TypeSafeMatcher<number> {
 *   constructor() {
 *     super('number');
 *   }
 *   matchesSafely(item: number): boolean {
 *     return item % 2 === 0;
 *   }
 *   describeTo(description: Description): void {
 *     description.appendText('an even number');
 *   }
 * }
 * assertThat(2, new Even());
 * assertThat(JSON.parse('"2"'), not(new Even())); // fails: was "2" (a string, not a number)
 * ```
 */
export abstract class TypeSafeMatcher<T, Proven = unknown> extends BaseMatcher<T, Proven> {
  /** @internal */
  declare private [TYPE]: TypeTest;

  /**
   * @param type - A class, a `typeof` name such as `'string'`, or a matcher that accepts just the values of type `T`. For an
   * interface, pass `satisfies('an invoice', isInvoice)` or `conformsTo(schema)`.
   */
  constructor(...type: [TypeToJudge<T> | Write<FormsOfSuper>] | [never]);
  constructor(type: unknown) {
    super();
    const test = (this[TYPE] = asEntryPoint(TypeSafeMatcher, () =>
      typeTestFor('TypeSafeMatcher: super', type),
    ));
    const internals = this as Internals;
    internals[TRAITS] = test.traits | Trait.TakesResults;
    internals[JUDGE] = (actual): Outcome => {
      if (!test.accepts(actual)) return notOfType(test, actual);
      const { prototype } = TypeSafeMatcher;
      // The public methods would test the type again, so they are called only if a subclass has its own.
      const answer =
        this.matches === prototype.matches ? this.matchesSafely(actual as T) : this.matches(actual);
      const matches = answerOf(answer, 'matchesSafely()');
      if (matches && this.describeMatchSafely) {
        return writtenOutcome(MATCH, actual, (to) => this.describeMatchSafely?.(actual as T, to));
      }
      return customOutcome(matches, actual, (description) =>
        this.describeMismatch === prototype.describeMismatch
          ? this.describeMismatchSafely(actual as T, description)
          : this.describeMismatch(actual, description),
      );
    };
  }

  /**
   * Whether a value of the right type matches.
   *
   * @group Methods to write
   */
  protected abstract matchesSafely(item: T): boolean;

  /**
   * Appends why a value of the right type does not match. You may leave it out, and the mismatch is then `was <value>`.
   *
   * @group Methods to write
   */
  protected describeMismatchSafely(item: T, description: Description): void {
    super.describeMismatch(item, description);
  }

  /**
   * Appends what was seen in a value that matched, for a failure under `not`. You may leave it out.
   *
   * @group Methods to write
   */
  protected describeMatchSafely?(item: T, description: Description): void;

  /** Whether the value is of the right type, and matches. */
  matches(actual: unknown): boolean {
    return this[TYPE].accepts(actual) && answerOf(this.matchesSafely(actual as T), 'matchesSafely()');
  }

  override describeMismatch(actual: unknown, description: Description): void {
    const test = this[TYPE];
    if (!test.accepts(actual)) {
      return describeFailure({ matcher: this, actual, outcome: notOfType(test, actual) }, description);
    }
    const write = (to: Description): void => this.describeMismatchSafely(actual as T, to);
    if (!takesMismatches(description)) return write(description);
    // An outer matcher must see this matcher's outcome, and not those of the matchers inside this one.
    appendMismatch(description, writtenOutcome(MISMATCH, actual, write));
  }
}
