/**
 * Sets up Jest. It exports nothing, so name it in your config.
 *
 * ```js
 * // jest.config.mjs
 * export default { setupFilesAfterEnv: ['hamcrest-ts/jest'] };
 * ```
 *
 * - Failures are shown in [colour](../../docs/runners.md#colour).
 * - `expect` gets [the adapters](../../docs/runners.md#adapters), which take any matcher of this library.
 * - `expect.assertions` [counts](../../docs/runners.md#counting-assertions) the assertions of this library too.
 *
 * @module
 */
import { expect } from '@jest/globals';
import { countAssertions } from '../expect/attempt';
import { rememberFailures } from '../expect/colors';
import { expectMatchers } from '../expect/expect-matchers';
import type { MatcherOf } from '../expect/matcher-of';

expect.extend(expectMatchers);
countAssertions(() => expect.setState({ assertionCalls: expect.getState().assertionCalls + 1 }));

type EventHandler = (event: { name: string; error?: unknown }) => void;

const inColor = rememberFailures('jest', expect);

// A test that catches a failure must see its plain stack. So the stack is coloured only once the error has ended a test or
// a hook. This is the list that `addEventHandler` of jest-circus adds to. Jest 29 does not have it.
(globalThis as Record<symbol, EventHandler[] | undefined>)[Symbol.for('EVENT_HANDLERS')]?.push(
  ({ name, error }) => {
    const { stack } = (error ?? {}) as Partial<Error>;
    if (/^(test_fn|hook)_failure$/.test(name) && typeof stack === 'string') {
      Reflect.set(error as Error, 'stack', inColor(stack));
    }
  },
);

/** Under `.resolves` and `.rejects`, Jest's types still tell of the promise, and not of what it gave. */
type Received<Result, T> = Result extends Promise<unknown> ? unknown : T;

declare module 'expect' {
  interface Matchers<R, T> {
    /** Passes if the value matches. Under `.not`, a value that the matcher cannot judge fails too. */
    toSatisfyMatcher<Judged = never>(matcher: MatcherOf<Received<R, T>, Judged>): R;
  }
}

declare global {
  namespace jest {
    interface Matchers<R, T> {
      /** Passes if the value matches. Under `.not`, a value that the matcher cannot judge fails too. */
      toSatisfyMatcher<Judged = never>(matcher: MatcherOf<Received<R, T>, Judged>): R;
    }
  }
}
