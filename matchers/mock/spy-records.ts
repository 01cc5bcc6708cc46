import { attempt, isArray, isProxyMock, isThrown, MISSING } from '../../src/core';

/** What a spy has recorded, in the same shape whichever library made it. */
export interface SpyRecords {
  /** The arguments of each call, oldest first. */
  readonly calls: Calls;
  /** What each call returned, or `MISSING` if it threw or has not ended. */
  returned(): unknown[];
  /** The counter that numbers the calls of all spies of its make, if there is one, and the number of its first call. */
  order(): [counter: string, first: number | undefined] | undefined;
}

export type Calls = readonly (readonly unknown[])[];

/** Jest, Vitest and Bun list arrays; `node:test` lists objects, and has nothing else. */
interface Mock {
  calls: (unknown[] | { arguments: unknown[]; result: unknown; error: unknown })[];
  results?: { type: string; value: unknown }[];
  invocationCallOrder?: number[];
}

interface Makes {
  mock?: Mock;
  isSinonProxy?: boolean;
  calls?: { all?: () => { args: unknown[]; returnValue?: unknown; invocationOrder?: number }[] };
}

type SinonSpy = Record<'returnValues' | 'exceptions', unknown[]> & { args: unknown[][]; callIds: number[] };

/** The calls are copied, so that later ones do not change a result. */
export function recordsOf(value: unknown): SpyRecords | undefined {
  const records = typeof value === 'function' ? attempt(() => readRecords(value as Makes)) : undefined;
  return isThrown(records) ? undefined : records;
}

function readRecords(spy: Makes): SpyRecords | undefined {
  // A Proxy mock answers to every library's names, and only those of its own make hold a real array.
  if (isArray(spy.mock?.calls)) return fromMock(spy.mock);
  if (isProxyMock(spy)) return undefined;
  if (spy.isSinonProxy) {
    const { args, returnValues, exceptions, callIds } = spy as SinonSpy;
    return {
      calls: Array.from(args, (call) => Array.from(call)),
      returned: () =>
        Array.from(returnValues, (value, index) => (exceptions[index] === undefined ? value : MISSING)),
      order: () => ['Sinon', callIds.at(0)],
    };
  }
  const all = spy.calls?.all?.();
  return (
    all && {
      calls: Array.from(all, ({ args }) => Array.from(args)),
      returned: () => Array.from(all, (call) => ('returnValue' in call ? call.returnValue : MISSING)),
      order: () => ['Jasmine', all.at(0)?.invocationOrder],
    }
  );
}

function fromMock(mock: Mock): SpyRecords {
  const { calls, results, invocationCallOrder } = mock;
  return {
    calls: Array.from(calls, (call) => Array.from('arguments' in call ? call.arguments : call)),
    returned: () =>
      results
        ? Array.from(results, ({ type, value }) => (type === 'return' ? value : MISSING))
        : Array.from(calls, (call) => ('result' in call && call.error === undefined ? call.result : MISSING)),
    order: () =>
      invocationCallOrder && ['settledResults' in mock ? 'Vitest' : 'Jest', invocationCallOrder.at(0)],
  };
}
