import { refusal } from '../../src/shared/refusal';
import { type Source, withinGrace } from './source';

/** The parts of Node's `Readable` that are used. */
export interface NodeStream {
  readonly readableEnded?: boolean;
  readonly readableDidRead?: boolean;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  on(event: string, listener: (value: unknown) => void): unknown;
  removeListener(event: string, listener: (value: unknown) => void): unknown;
  read(): unknown;
  resume(): unknown;
  destroy?(): unknown;
}

/** Reads a Node stream through its events. Its async iterator would join chunks, and lose the items before an error. */
export function nodeSource(stream: NodeStream): Source {
  const { errored } = stream;
  const closing = errorBeforeClose(stream);
  // A stream that has failed still has its items and its error, unless other code has read some.
  if (stream.readableEnded || (stream.destroyed && (!errored || stream.readableDidRead))) {
    throw refusal('streamThat() got a stream that has ended. Call it before anything else reads the stream.');
  }
  let ending: 'end' | 'error' | undefined;
  let stopListening = (): void => undefined;
  return {
    start(observer) {
      const fail = (error: unknown): void => {
        ending = 'error';
        stopListening();
        // A stream that fails stops flowing, and keeps the items that it had not sent yet.
        for (let item = stream.read(); item !== null; item = stream.read()) observer.next(item);
        observer.error(error);
      };
      if (errored) return fail(errored);
      stopListening = listen(stream, {
        data: (item) => observer.next(item),
        end() {
          ending = 'end';
          observer.complete();
        },
        error: fail,
        close: () => fail(new Error('The stream was closed before its end')),
      });
      stream.resume();
    },
    async release() {
      stopListening();
      const hasEnded = ending === 'end';
      if (!ending) stream.destroy?.();
      // A stream destroys itself just after its last event.
      await Promise.resolve();
      if (!stream.destroyed || errored) return;
      // As in a `for await` loop, an error of the clean-up counts only if the stream was read to its end.
      await withinGrace(
        closing.then((failure) => (failure && hasEnded ? Promise.reject(failure.error as Error) : undefined)),
      );
    },
  };
}

/** Listens until the stream has closed, however late that is. An error that nothing listens for would end the process. */
function errorBeforeClose(stream: NodeStream): Promise<{ error: unknown } | undefined> {
  return new Promise((resolve) => {
    let failure: { error: unknown } | undefined;
    const stop = listen(stream, {
      error: (error) => (failure ??= { error }),
      close() {
        stop();
        resolve(failure);
      },
    });
  });
}

/** Adds a listener for each event, and returns the function that removes them. */
function listen(stream: NodeStream, listeners: Record<string, (value: unknown) => void>): () => void {
  const entries = Object.entries(listeners);
  for (const [event, listener] of entries) stream.on(event, listener);
  return () => entries.forEach(([event, listener]) => stream.removeListener(event, listener));
}
