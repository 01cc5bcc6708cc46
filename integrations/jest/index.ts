import { expect } from '@jest/globals';
import { countAssertions } from '../expect/attempt';
import { expectMatchers } from '../expect/expect-matchers';
import type { MatcherOf } from '../expect/matcher-of';

expect.extend(expectMatchers);
countAssertions(() => expect.setState({ assertionCalls: expect.getState().assertionCalls + 1 }));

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
