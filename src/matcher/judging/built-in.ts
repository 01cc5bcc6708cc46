import type { Description } from '../../description/description';
import type { LazyPhrase } from '../../description/phrase';
import { appendPhrase } from '../../description/tree-description';
import { MATCH } from '../../equality/verdict';
import { asEntryPoint } from '../../shared/refusal';
import { BaseMatcher } from '../base-matcher';
import type { Matcher } from '../matcher';
import { JUDGE, type Judge, TRAITS } from '../protocol';
import { describeFailure, evaluationOf } from './evaluate';

/** Every built-in matcher is of this one class, which keeps the calls to them fast. */
class BuiltInMatcher<T, Proven> extends BaseMatcher<T, Proven> {
  declare [JUDGE]: Judge;
  declare [TRAITS]: number;

  constructor(
    private readonly text: LazyPhrase,
    judge: Judge,
    traits: number,
  ) {
    super();
    this[JUDGE] = judge;
    this[TRAITS] = traits;
  }

  matches(actual: unknown): boolean {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it only marks a frame of the stack
    return asEntryPoint(this.matches, () => this[JUDGE](actual).verdict === MATCH);
  }

  describeTo(description: Description): void {
    appendPhrase(description, this.text());
  }

  override describeMismatch(actual: unknown, description: Description): void {
    describeFailure(evaluationOf(this, actual), description);
  }
}

/** Makes a matcher from a function that gives its description, and a function that judges a value. */
export function builtIn<T, Proven = unknown>(text: LazyPhrase, judge: Judge, traits = 0): Matcher<T, Proven> {
  return new BuiltInMatcher(text, judge, traits);
}
