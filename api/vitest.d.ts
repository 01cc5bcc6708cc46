// Made from the build by `npm run generate`. Only what the last lines export is public.
import * as vitest from 'vitest';
import { consistently } from 'hamcrest-ts';
type MatcherOf<Actual, T> = Parameters<typeof consistently<Actual, T>>[1];
type AssertionOn<Actual> = ReturnType<typeof vitest.expect<Actual>>;
type ActualOf<Assertion> = Assertion extends AssertionOn<infer Actual> ? Actual : unknown;
declare module 'vitest' {
    interface Matchers {
        toSatisfyMatcher<Judged = never, Self = unknown>(this: Self, matcher: MatcherOf<ActualOf<Self>, Judged>): void;
    }
}
