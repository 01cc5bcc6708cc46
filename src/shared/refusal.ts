// The symbol is registered, so that each copy of the package recognises the refusals of the others.
const REFUSAL = Symbol.for('hamcrest-ts.refusal');

/** An error for misuse, or for input past a limit. It is never retried, and never becomes a mismatch. */
export function refusal(message: string, type: new (message: string) => Error = TypeError): Error {
  return Object.defineProperty(new type(message), REFUSAL, { value: true });
}

export function isRefusal(error: unknown): boolean {
  try {
    return (error as Record<symbol, unknown> | undefined)?.[REFUSAL] === true;
  } catch {
    // Anything may be thrown, even a revoked Proxy.
    return false;
  }
}
