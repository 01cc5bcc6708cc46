// Made from the build by `npm run generate`. Only what the last lines export is public.
import { consistently } from 'hamcrest-ts';
type MatcherOf<Actual, T> = Parameters<typeof consistently<Actual, T>>[1];
type Received<Result, T> = Result extends Promise<unknown> ? unknown : T;
declare module 'expect' {
    interface Matchers<R, T> {
        toSatisfyMatcher<Judged = never>(matcher: MatcherOf<Received<R, T>, Judged>): R;
    }
}
declare global {
    namespace jest {
        interface Matchers<R, T> {
            toSatisfyMatcher<Judged = never>(matcher: MatcherOf<Received<R, T>, Judged>): R;
        }
    }
}
