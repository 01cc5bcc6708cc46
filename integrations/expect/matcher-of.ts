import { consistently } from 'hamcrest-ts';

/** What the assertions take as a matcher of an `Actual`, where `T` is what the one given judges. */
export type MatcherOf<Actual, T> = Parameters<typeof consistently<Actual, T>>[1];
