// Made from the build by `npm run generate`. Only what the last lines export is public.
import { Matcher, consistently } from 'hamcrest-ts';
declare function chaiPlugin(chai: {
    Assertion: {
        addMethod(name: string, method: (this: never, ...args: unknown[]) => void): void;
    };
}, utils: {
    flag(assertion: object, name: string): unknown;
}): void;
declare global {
    namespace Chai {
        interface Assertion {
            satisfyMatcher(matcher: Matcher<never>): Assertion;
        }
    }
}
type MatcherOf<Actual, T> = Parameters<typeof consistently<Actual, T>>[1];
declare const expectMatchers: {
    toSatisfyMatcher: typeof toSatisfyMatcher;
};
declare function toSatisfyMatcher(this: {
    isNot?: boolean;
}, actual: unknown, matcher: Matcher<never>, ...surplus: unknown[]): {
    pass: boolean;
    message: () => string;
};
declare module 'bun:test' {
    interface Matchers<T> {
        toSatisfyMatcher<Judged = never>(matcher: MatcherOf<T, Judged>): void;
    }
}
type Compare = (actual: unknown, matcher?: unknown, ...surplus: unknown[]) => {
    pass: boolean;
    message: string;
};
declare const jasmineMatchers: {
    toSatisfyMatcher: () => {
        compare: Compare;
        negativeCompare: Compare;
    };
};
type Listed<T> = T extends ArrayLike<infer Item> ? T | Item[] : T;
declare global {
    namespace jasmine {
        interface Matchers<T> {
            toSatisfyMatcher<Judged = never>(matcher: MatcherOf<Listed<T>, Judged>): void;
        }
    }
}
export { chaiPlugin, expectMatchers, jasmineMatchers };
