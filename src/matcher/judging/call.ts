import type { Judge } from '../protocol';

export type Call =
  { readonly threw: false; readonly value: unknown } | { readonly threw: true; readonly error: unknown };

let shared: Map<unknown, Call> | undefined;

/** Makes the branches of one logic matcher see a single call of the function that they all test. */
export function sharingCalls(judge: Judge): Judge {
  return (actual) => {
    const outer = shared;
    shared ??= new Map();
    try {
      return judge(actual);
    } finally {
      shared = outer;
    }
  };
}

export function call(action: () => unknown): Call {
  const calls = shared;
  let result = calls?.get(action);
  if (result) return result;
  // The function may make assertions of its own.
  shared = undefined;
  try {
    result = { threw: false, value: action() };
  } catch (error) {
    result = { threw: true, error };
  }
  shared = calls;
  calls?.set(action, result);
  return result;
}
