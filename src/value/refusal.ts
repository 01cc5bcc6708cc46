const refusals = new WeakSet<object>();

/** An error for misuse, or for input past a limit. It is never retried, and never becomes a mismatch. */
export function refusal(message: string, type: new (message: string) => Error = TypeError): Error {
  const error = new type(message);
  refusals.add(error);
  return error;
}

export function isRefusal(error: unknown): boolean {
  return refusals.has(error as object);
}
