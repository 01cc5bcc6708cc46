import * as vitest from 'vitest';
import { countAssertions } from '../expect/attempt';
import { expectMatchers } from '../expect/expect-matchers';
import type { MatcherOf } from '../expect/matcher-of';

interface RunningTest {
  concurrent?: boolean;
  context: { _local?: boolean; expect: vitest.ExpectStatic };
}

vitest.expect.extend(expectMatchers);

countAssertions(() => {
  // Before Vitest 4.1 there is no asking for the test.
  const { TestRunner } = vitest as { TestRunner?: { getCurrentTest(): RunningTest | undefined } };
  const test = TestRunner?.getCurrentTest();
  // Vitest reads the count of a test's own `expect` if the test took that. Among concurrent tests, the current one
  // is only the last to have started, and a count on its `expect` could be that of another.
  const expect = test?.context._local && !test.concurrent ? test.context.expect : vitest.expect;
  expect.setState({ assertionCalls: expect.getState().assertionCalls + 1 });
});

type AssertionOn<Actual> = ReturnType<typeof vitest.expect<Actual>>;

/** The type of the value that an assertion is about. */
type ActualOf<Assertion> = Assertion extends AssertionOn<infer Actual> ? Actual : unknown;

declare module 'vitest' {
  // Vitest 4 and 5 give this interface different type parameters, so they cannot be named here.
  interface Matchers {
    /** Passes if the value matches. Under `.not`, a value that the matcher cannot judge fails too. */
    toSatisfyMatcher<Judged = never, Self = unknown>(
      this: Self,
      matcher: MatcherOf<ActualOf<Self>, Judged>,
    ): void;
  }
}
