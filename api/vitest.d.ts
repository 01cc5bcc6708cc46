// Made from the build by `npm run generate`. Only what the last lines export is public.
import { consistently } from 'hamcrest-ts';
type MatcherOf<Actual, T> = Parameters<typeof consistently<Actual, T>>[1];
declare module 'vitest' {
    interface Matchers<T> {
        toSatisfyMatcher<Judged = never>(matcher: MatcherOf<T, Judged>): void;
    }
}
