import {
  answersEverything,
  attempt,
  builtIn,
  isArray,
  type Matcher,
  type Outcome,
  plural,
  print,
  wrongType,
} from '../../src/core';

/** A spy that may have been called with `Args`. The type that `jest.spyOn` gives is not a function's. */
export type Spy<Args extends readonly unknown[] = never> =
  ((...args: Args) => unknown) | { mock: { calls: Args[] } };

/** The arguments of each call, oldest first. */
export type Calls = readonly (readonly unknown[])[];

type Recorded = unknown[] | { arguments: unknown[] };

/** Where each library keeps a spy's calls. */
interface Records {
  /** Jest, Vitest and Bun list arrays; `node:test` lists objects. */
  mock?: { calls?: Recorded[] };
  isSinonProxy?: boolean;
  args?: unknown[][];
  /** Jasmine. */
  calls?: { allArgs?: () => unknown[][] };
}

/** A matcher of spies, which cannot judge any other function. */
export function spyMatcher<T>(text: () => string, judge: (calls: Calls) => Outcome): Matcher<T> {
  return builtIn(text, (actual) => {
    const calls = typeof actual === 'function' ? attempt(() => callsOf(actual as Records)) : undefined;
    return Array.isArray(calls) ? judge(calls) : wrongType(actual, 'a spy');
  });
}

// Copied into local arrays, so that later calls do not change a result.
function callsOf(spy: Records): Calls | undefined {
  const calls = recordsOf(spy);
  return isArray(calls)
    ? Array.from(calls, (call: Recorded) => Array.from('arguments' in call ? call.arguments : call))
    : undefined;
}

function recordsOf(spy: Records): unknown {
  // A Proxy mock answers to every library's names, and only those of its own make hold a real array.
  if (isArray(spy.mock?.calls)) return spy.mock.calls;
  if (answersEverything(spy)) return undefined;
  return spy.isSinonProxy ? spy.args : spy.calls?.allArgs?.();
}

/** "was called 2 times: [1], [2]". */
export function callSummary(calls: Calls): string {
  return calls.length === 0
    ? 'was never called'
    : `was called ${plural(calls.length, 'time')}: ${print(calls).slice(1, -1)}`;
}
