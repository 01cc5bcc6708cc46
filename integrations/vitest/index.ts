/**
 * Sets up Vitest. It exports nothing, so name it in your config.
 *
 * ```js
 * // vitest.config.mjs
 * export default { test: { setupFiles: ['hamcrest-ts/vitest'] } };
 * ```
 *
 * - Failures are shown in [colour](../../docs/runners.md#colour).
 * - `expect` gets [the adapters](../../docs/runners.md#adapters), which take any matcher of this library.
 * - `expect.assertions` [counts](../../docs/runners.md#counting-assertions) the assertions of this library too.
 *
 * @module
 */
import * as vitest from 'vitest';
import { failureListeners } from '../../src/shared/failure-listeners';
import { countAssertions } from '../expect/attempt';
import { rememberFailures } from '../expect/colors';
import { expectMatchers } from '../expect/expect-matchers';
import type { MatcherOf } from '../expect/matcher-of';

type Task = vitest.TestContext['task'];

interface RunningTest {
  concurrent?: boolean;
  context: { _local?: boolean; expect: vitest.ExpectStatic };
}

vitest.expect.extend(expectMatchers);

/** Before Vitest 4.1 there is no asking for the test. */
function currentTest(): RunningTest | undefined {
  const { TestRunner } = vitest as { TestRunner?: { getCurrentTest(): RunningTest | undefined } };
  return TestRunner?.getCurrentTest();
}

countAssertions(() => {
  const test = currentTest();
  // Vitest reads the count of a test's own `expect` if the test took that. Among concurrent tests, the current one
  // is only the last to have started, and a count on its `expect` could be that of another.
  const expect = test?.context._local && !test.concurrent ? test.context.expect : vitest.expect;
  expect.setState({ assertionCalls: expect.getState().assertionCalls + 1 });
});

const inColor = rememberFailures('vitest', vitest.expect);

/** The errors of a task are plain copies. The JSON reporter shows their stacks, which stay without colour. */
function presentFailures(task: Task): void {
  const mayBeColored = !awaitsRetryCondition(task);
  for (const error of task.result?.errors ?? []) {
    if (mayBeColored && typeof error.message === 'string') error.message = inColor(error.message);
    if (error.name !== 'AssertionFailedError' || !Array.isArray(error.mismatches)) continue;
    // The verbose reporter prints each field of an error that it does not know, which would repeat the failure.
    const meta = task.meta as { mismatches?: unknown[] };
    meta.mismatches = [...(meta.mismatches ?? []), ...(error.mismatches as unknown[])];
    delete error.mismatches;
  }
}

/** Whether Vitest is about to read the message, to decide whether it tries the test again. */
function awaitsRetryCondition({ retry, result }: Task): boolean {
  return (
    typeof retry === 'object' &&
    retry.condition !== undefined &&
    (result?.retryCount ?? 0) < (retry.count ?? 0) * ((result?.repeatCount ?? 0) + 1)
  );
}

const watchedTests = new WeakSet<object>();

// Vitest reads the names in this parameter to see which fixtures are needed, so it must be destructured.
vitest.beforeEach(({ task, onTestFailed }) => {
  watchedTests.add(task);
  // What the callback is given depends on the version of Vitest.
  onTestFailed(() => presentFailures(task));
});

// With `isolate: false`, this module may run once for many files, and the hook above then serves only the first.
failureListeners().set('vitest hook', () => {
  const test = currentTest();
  if (!test || watchedTests.has(test)) return;
  watchedTests.add(test);
  vitest.onTestFailed(({ task }) => presentFailures(task));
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
