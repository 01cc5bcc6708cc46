import { after } from '../../src/shared/clock';

/** Gets what a source sends. After the first `error` or `complete`, or once the wait has ended, each call is ignored. */
export interface Observer {
  next(item: unknown): void;
  error(error: unknown): void;
  complete(): void;
}

/** A source of any kind. */
export interface Source {
  /** Starts to read before it returns. */
  start(observer: Observer): void;
  /** Lets go of the source, as a `for await` loop that is left would. It may be called without `start`. */
  release(): Promise<void> | void;
}

/** How many milliseconds a source gets to clean up. The assertion then ends without waiting for it. */
const GRACE = 100;

/** Waits for a source's clean-up, unless that hangs. */
export async function withinGrace(cleanUp: PromiseLike<unknown> | undefined): Promise<void> {
  if (!cleanUp) return;
  let cancel = (): void => undefined;
  try {
    await Promise.race([cleanUp, new Promise<void>((resolve) => (cancel = after(GRACE, resolve)))]);
  } finally {
    cancel();
  }
}
