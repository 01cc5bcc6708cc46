import { anything, assertThat, defineMatcher, isMatcher, type Matcher } from 'hamcrest-ts';
import { startStackAt } from '../../src/shared/call-site';
import { asEntryPoint, refusal } from '../../src/shared/refusal';
import { type ContractExamples, readExamples } from './examples';
import { firstBreach } from './rules';

/**
 * Holds a matcher to the contract of the built-in ones, and throws `AssertionFailedError` with the rule, the example and the fix.
 *
 * - Each example gets its verdict: alone, under `not`, and inside other matchers.
 * - A second run gives the same verdict and the same words.
 * - The value is not changed.
 * - An odd value of another type, such as `null` or a symbol, does not crash the matcher.
 * - The description and the mismatch are not empty, and have no `[object Object]`.
 *
 * Each example is judged several times, so it must not be used up by that.
 *
 * @param matcher - The matcher to test.
 * @param examples - The values that it `matches`, those that it `mismatches`, and any that it `cannotJudge`. Each is an iterable, so
 * `fc.sample(…)` of fast-check makes this a property test.
 * @example
 * ```ts
 * const isEven = defineMatcher('number', 'an even number', (n) => n % 2 === 0);
 * assertMatcherContract(isEven, { matches: [0, 2], mismatches: [1], cannotJudge: ['2', null] });
 * assertMatcherContract(isEven, { matches: [3], mismatches: [] }); // fails: broke the rule "each example gets its verdict" …
 * ```
 */
export function assertMatcherContract(matcher: Matcher<never>, examples: ContractExamples): void {
  const breach = asEntryPoint(assertMatcherContract, () => {
    if (!isMatcher(matcher)) {
      throw refusal('assertMatcherContract() needs a matcher first. If you have its factory, call that.');
    }
    return firstBreach(matcher, readExamples(examples));
  });
  const keepsContract = defineMatcher(anything(), 'a matcher that keeps the contract', (_value, check) => {
    if (breach) check.found(breach);
    return !breach;
  });
  // A runner counts this as one assertion, and colours it as it does any other.
  try {
    assertThat(undefined, keepsContract);
  } catch (error) {
    throw startStackAt(error as Error, assertMatcherContract);
  }
}
