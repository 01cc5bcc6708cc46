import { type EntryPoint, startStackAt, withFramesOf } from './call-site';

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

const HAS_USER_STACK = Symbol.for('hamcrest-ts.has-user-stack');

/**
 * Makes the stack of a refusal start at the user's line, and returns any other error unchanged. `from` is the function
 * that the user called, or an error that was made there. If one assertion runs inside another, the inner line is kept.
 */
export function atUsersLine(error: unknown, from: EntryPoint | Error): unknown {
  return isRefusal(error) && HAS_USER_STACK in (error as Error) ? error : movedTo(error, from);
}

/** Like `atUsersLine`, but the outer call wins. That suits factories, which call each other inside the library. */
export function movedTo(error: unknown, from: EntryPoint | Error): unknown {
  if (!isRefusal(error)) return error;
  const refused = Object.defineProperty(error as Error, HAS_USER_STACK, { value: true });
  return typeof from === 'function' ? startStackAt(refused, from) : withFramesOf(refused, from);
}

/** Runs the body of a public function, so that the stack of a refusal starts at the user's line. */
export function asEntryPoint<T>(entry: EntryPoint, body: () => T): T {
  try {
    return body();
  } catch (error) {
    throw atUsersLine(error, entry);
  }
}
