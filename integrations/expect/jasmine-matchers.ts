import { failureMessage } from './attempt';
import type { MatcherOf } from './matcher-of';

type Compare = (
  actual: unknown,
  matcher?: unknown,
  ...surplus: unknown[]
) => { pass: boolean; message: string };

function comparing(negated: boolean): Compare {
  return function compare(actual, matcher, ...surplus) {
    const failure = failureMessage(compare, actual, matcher, negated, surplus);
    return { pass: failure === undefined, message: failure ?? '' };
  };
}

/**
 * Adds `toSatisfyMatcher(matcher)` to Jasmine's `expect`. Pass it to `jasmine.addMatchers` in a `beforeEach`.
 *
 * @example
 * ```ts
 * declare const jasmine: { addMatchers(matchers: object): void };
 *
 * const setUp = () => jasmine.addMatchers(jasmineMatchers);
 * ```
 */
export const jasmineMatchers = {
  toSatisfyMatcher: (): { compare: Compare; negativeCompare: Compare } => ({
    compare: comparing(false),
    negativeCompare: comparing(true),
  }),
};

/** Jasmine's types give an array, and a string too, as only an `ArrayLike`. */
type Listed<T> = T extends ArrayLike<infer Item> ? T | Item[] : T;

declare global {
  namespace jasmine {
    interface Matchers<T> {
      /** Passes if the value matches. Under `.not`, a value that the matcher cannot judge fails too. */
      toSatisfyMatcher<Judged = never>(matcher: MatcherOf<Listed<T>, Judged>): void;
    }
  }
}
