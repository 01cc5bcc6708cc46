import { isProxyMock } from './probe';
import { attempt, isThrown } from './read';

/** Stands for the result of a call that threw, or that has not ended. */
export const NO_RESULT = Symbol('no result');

/** What a spy has recorded, in the same shape whichever library made it. */
export interface SpyRecords {
  /** The arguments of each call, oldest first. */
  readonly calls: Calls;
  /** What each call returned, or `NO_RESULT` if it threw or has not ended. */
  returned(): unknown[];
  /** What became of the promise that each call returned. Only Vitest records that. */
  readonly settled?: () => readonly (Settled | undefined)[];
  /** The name that the test or the library gave the spy. */
  name(): unknown;
  /** The library or the sandbox that numbers the calls of all its spies, and the number of this spy's first call. Some libraries keep no order. */
  order(): [counter: string | object, first: number | undefined] | undefined;
}

/** The type is `fulfilled` or `rejected`, unless the promise is still pending. */
export interface Settled {
  readonly type: string;
  readonly value: unknown;
}

/** The arguments of each call that a spy had made when it was read. A call is copied only when it is asked for. */
export interface Calls {
  readonly length: number;
  at(index: number): readonly unknown[];
  all(): (readonly unknown[])[];
}

export function callsOf<Call>(
  records: readonly Call[],
  argumentsOf: (call: Call) => ArrayLike<unknown>,
): Calls {
  const { length } = records;
  const at = (index: number): unknown[] => Array.from(argumentsOf(records[index]));
  return { length, at, all: () => Array.from({ length }, (_, index) => at(index)) };
}

/** Jest, Vitest and Bun record each call as an array. `node:test` records it as an object, and has no other lists. */
interface Mock {
  calls: (unknown[] | { arguments: unknown[]; result: unknown; error: unknown })[];
  results?: { type: string; value: unknown }[];
  settledResults?: (Settled | undefined)[];
  invocationCallOrder?: number[];
}

interface AnySpy {
  mock?: Mock;
  getMockName?: () => unknown;
  displayName?: unknown;
  and?: { identity?: unknown };
  isSinonProxy?: boolean;
  calls?: { all?: () => { args: unknown[]; returnValue?: unknown; invocationOrder?: number }[] };
}

type SinonSpy = Record<'returnValues' | 'exceptions', unknown[]> & {
  args: unknown[][];
  callIds: number[];
  sinonContext?: object;
};

export function recordsOf(value: unknown): SpyRecords | undefined {
  const records = typeof value === 'function' ? attempt(() => readRecords(value as AnySpy)) : undefined;
  return isThrown(records) ? undefined : records;
}

function readRecords(spy: AnySpy): SpyRecords | undefined {
  // A Proxy mock answers to every library's names, but only its own library's name holds a real array.
  if (Array.isArray(spy.mock?.calls)) return fromMock(spy.mock, () => spy.getMockName?.());
  if (isProxyMock(spy)) return undefined;
  if (spy.isSinonProxy) {
    const { args, returnValues, exceptions, callIds, sinonContext } = spy as SinonSpy;
    return {
      calls: callsOf(args, (call) => call),
      returned: () =>
        Array.from(returnValues, (value, index) => (exceptions[index] === undefined ? value : NO_RESULT)),
      name: () => spy.displayName,
      // Since Sinon 22, each sandbox counts by itself.
      order: () => [sinonContext ?? 'Sinon', callIds.at(0)],
    };
  }
  const all = spy.calls?.all?.();
  return (
    all && {
      calls: callsOf(all, ({ args }) => args),
      returned: () => Array.from(all, (call) => ('returnValue' in call ? call.returnValue : NO_RESULT)),
      name: () => spy.and?.identity,
      order: () => ['Jasmine', all.at(0)?.invocationOrder],
    }
  );
}

function fromMock(mock: Mock, name: () => unknown): SpyRecords {
  const { calls, results, invocationCallOrder } = mock;
  return {
    calls: callsOf(calls, (call) => ('arguments' in call ? call.arguments : call)),
    returned: () =>
      results
        ? Array.from(results, ({ type, value }) => (type === 'return' ? value : NO_RESULT))
        : Array.from(calls, (call) =>
            'result' in call && call.error === undefined ? call.result : NO_RESULT,
          ),
    settled: 'settledResults' in mock ? () => mock.settledResults ?? [] : undefined,
    name,
    order: () =>
      invocationCallOrder && ['settledResults' in mock ? 'Vitest' : 'Jest', invocationCallOrder.at(0)],
  };
}

/** The libraries give a spy one of these names if the test gives none. */
const DEFAULT_NAME = /^(jest\.fn\(\)|vi\.fn\(\)|Mock|spy|stub|fake|unknown|mockConstructor|)$/;

export function nameOfSpy(records: SpyRecords): string | undefined {
  const name = attempt(() => records.name());
  return typeof name === 'string' && !DEFAULT_NAME.test(name) ? name : undefined;
}
