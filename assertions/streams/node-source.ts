import { refusal } from '../../src/shared/refusal';
import { type Source, withinGrace } from './source';

/** The parts of Node's `Readable` that are used. */
export interface NodeStream {
  readonly readableEnded?: boolean;
  readonly destroyed?: boolean;
  on(event: string, listener: (value: unknown) => void): unknown;
  removeListener(event: string, listener: (value: unknown) => void): unknown;
  read(): unknown;
  resume(): unknown;
  destroy?(): unknown;
}

/** Reads a Node stream through its events. Its async iterator would join chunks, and lose the items before an error. */
export function nodeSource(stream: NodeStream): Source {
  if (stream.readableEnded || stream.destroyed) {
    throw refusal('streamThat() got a stream that has ended. Call it before anything else reads the stream.');
  }
  let hasEnded = false;
  let stopListening = (): void => undefined;
  return {
    start(observer) {
      const fail = (error: unknown): void => {
        hasEnded = true;
        stopListening();
        // A stream that fails stops flowing, and keeps the items that it had not sent yet.
        for (let item = stream.read(); item !== null; item = stream.read()) observer.next(item);
        observer.error(error);
      };
      stopListening = listen(stream, {
        data: (item) => observer.next(item),
        end() {
          hasEnded = true;
          observer.complete();
        },
        error: fail,
        close: () => fail(new Error('The stream was closed before its end')),
      });
      stream.resume();
    },
    async release() {
      stopListening();
      if (hasEnded || !stream.destroy) return;
      // A stream may report its own destruction as an error, which would end the process if nothing listened.
      const closed = new Promise(
        (close) => (stopListening = listen(stream, { close, error: () => undefined })),
      );
      stream.destroy();
      await withinGrace(closed);
      stopListening();
    },
  };
}

/** Adds a listener for each event, and returns the function that removes them. */
function listen(stream: NodeStream, listeners: Record<string, (value: unknown) => void>): () => void {
  const entries = Object.entries(listeners);
  for (const [event, listener] of entries) stream.on(event, listener);
  return () => entries.forEach(([event, listener]) => stream.removeListener(event, listener));
}
