import type { Matcher } from 'hamcrest-ts';
import { failureMessage } from './attempt';
import type { MatcherOf } from './matcher-of';

/**
 * Adds `toSatisfyMatcher(matcher)` to the `expect` of Jest, Vitest, Bun or Playwright.
 *
 * @example
 * ```ts
 * import { expect } from 'expect';
 *
 * expect.extend(expectMatchers);
 * ```
 */
export const expectMatchers = { toSatisfyMatcher };

function toSatisfyMatcher(
  this: { isNot?: boolean },
  actual: unknown,
  matcher: Matcher<never>,
  ...surplus: unknown[]
): { pass: boolean; message: () => string } {
  const negated = !!this.isNot;
  const failure = failureMessage(toSatisfyMatcher, actual, matcher, negated, surplus);
  return {
    pass: (failure === undefined) !== negated,
    // By such a first line, Playwright's reports tell a failed assertion from a crash.
    message: () => `expect(received).${negated ? 'not.' : ''}toSatisfyMatcher(matcher)\n${failure}`,
  };
}

declare module 'bun:test' {
  interface Matchers<T> {
    /** Passes if the value matches. Under `.not`, a value that the matcher cannot judge fails too. */
    toSatisfyMatcher<Judged = never>(matcher: MatcherOf<T, Judged>): void;
  }
}
