import type { Description } from '../../description/description';
import { MATCH } from '../../equality/verdict';
import { asEntryPoint, refusal } from '../../shared/refusal';
import { BaseMatcher } from '../base-matcher';
import { describeFailure, evaluate, evaluationOf } from '../judging/evaluate';
import type { Outcome } from '../judging/outcome';
import { writtenOutcome } from '../judging/written-mismatch';
import { type Internals, JUDGE, Trait, TRAITS } from '../protocol';
import type { Check } from './check';
import { diagnose } from './diagnosis';
import { RecordingDescription } from './recording-description';
import { type FormsOfSuper, notOfType, typeTestFor, type TypeToJudge, type Write } from './type-test';

/**
 * The parent for a custom matcher that uses other matchers. Its one method decides and explains at once, through a
 * {@link Check}, or as in Java through a {@link Description}. Like a {@link TypeSafeMatcher}, it *cannot judge* a value of another type.
 *
 * @typeParam T - What it judges.
 * @typeParam Proven - What a match proves, and so what `assertThat` narrows the actual value to.
 * @example
 * ```ts
 * class InYear extends TypeSafeDiagnosingMatcher<Date> {
 *   readonly year: ValueOrMatcher<number>;
 *   constructor(year: ValueOrMatcher<number>) {
 *     super(Date);
 *     this.year = year;
 *   }
 *   matchesSafely(date: Date, check: Check): boolean {
 *     return check.feature('year', date.getUTCFullYear(), this.year);
 *   }
 *   describeTo(description: Description): void {
 *     description.appendText('a date whose year is ').appendValue(this.year);
 *   }
 * }
 * assertThat(new Date(0), new InYear(1970));
 * assertThat(new Date(0), new InYear(greaterThan(1999))); // fails: (year) was <1970>, expected a number greater than <1999>
 * ```
 */
export abstract class TypeSafeDiagnosingMatcher<T, Proven = unknown> extends BaseMatcher<T, Proven> {
  /**
   * @param type - A class, a `typeof` name such as `'string'`, or a matcher that accepts just the values of type `T`. For an
   * interface, pass `satisfies('an invoice', isInvoice)` or `conformsTo(schema)`.
   */
  constructor(...type: [TypeToJudge<T> | Write<FormsOfSuper>] | [never]);
  constructor(type: unknown) {
    super();
    const test = asEntryPoint(TypeSafeDiagnosingMatcher, () =>
      typeTestFor('TypeSafeDiagnosingMatcher: super', type),
    );
    const decide = (item: T, check: Check): boolean => this.matchesSafely(item, check);
    const internals = this as Internals;
    internals[TRAITS] = test.traits | Trait.TakesResults;
    internals[JUDGE] = (actual, context): Outcome => {
      if (!test.accepts(actual)) return notOfType(test, actual);
      const outcome = diagnose(actual as T, decide, 'matchesSafely()', context, new RecordingDescription());
      if (outcome.verdict !== MATCH || !this.describeMatchSafely) return outcome;
      return writtenOutcome(MATCH, actual, (to) => this.describeMatchSafely?.(actual as T, to));
    };
    // An assertion does not call `matches`, so it could pass although the subclass's method says no.
    if (this.matches !== TypeSafeDiagnosingMatcher.prototype.matches) {
      throw refusal(
        'A TypeSafeDiagnosingMatcher decides in matchesSafely(). Move what its matches() does there.',
      );
    }
  }

  /**
   * Whether a value of the right type matches.
   *
   * @param item - The value to judge.
   * @param check - Both a {@link Check} and a {@link Description}, so declare it as the one that you use. Whatever you ask
   * through it explains the answer. Whatever you append to it is the mismatch, and is dropped if the answer is `true`.
   * @group Methods to write
   */
  protected abstract matchesSafely(item: T, check: Check | Description): boolean;

  /**
   * Appends what was seen in a value that matched, for a failure under `not`. You may leave it out.
   *
   * @group Methods to write
   */
  protected describeMatchSafely?(item: T, description: Description): void;

  /** Whether the value is of the right type, and matches. */
  matches(actual: unknown): boolean {
    return evaluate(this, actual).verdict === MATCH;
  }

  override describeMismatch(actual: unknown, description: Description): void {
    describeFailure(evaluationOf(this, actual), description);
  }
}
