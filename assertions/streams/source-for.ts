import { brief } from '../../src/description/printing/print';
import { call } from '../../src/shared/call';
import { nodeModule } from '../../src/shared/node-module';
import { refusal } from '../../src/shared/refusal';
import { isIterable } from '../../src/value/items';
import { hasMethod, isThenable, peek } from '../../src/value/probe';
import { isObjectLike } from '../../src/value/read';
import { isStream, observableKeyOf } from '../../src/value/streams';
import { brandOf } from '../../src/value/type-of';
import { nodeSource, type NodeStream } from './node-source';
import { type Observable, observableSource } from './observable-source';
import { type Observer, type Source, withinGrace } from './source';

/** The iterators and web streams that have been read. Reading one again would find no items, and so could pass. */
const readBefore = new WeakSet<object>();

export function sourceFor(value: unknown): Source {
  if (['on', 'read', 'pipe'].every((name) => hasMethod(value, name))) return nodeSource(value as NodeStream);
  if (hasMethod(value, 'getReader')) return webSource(value as ReadableStream);
  if (hasMethod(value, Symbol.asyncIterator)) return iteratorSource(value as AsyncIterable<unknown>);
  const key = observableKeyOf(value);
  const observable: unknown = key ? (value as Record<PropertyKey, () => unknown>)[key]() : value;
  if (hasMethod(observable, 'subscribe')) {
    return observableSource(observable as Observable, key !== undefined);
  }
  throw refusal(
    `streamThat() needs an async iterable, a stream or an Observable, but got ${whatToDoWith(value)}.`,
  );
}

function whatToDoWith(value: unknown): string {
  if (isThenable(value)) return 'a promise. Await it first';
  if (isIterable(value)) return 'a collection whose items are there already. Use assertThat(…)';
  if (typeof value === 'function') return 'a function. Call it first';
  if (brandOf(value) === 'Response') return 'a response. Pass its body';
  if (isObjectLike(value) && isStream(peek(value, 'stdout'))) return 'a process. Pass its stdout';
  return brief(value);
}

function readOnce(source: object): void {
  if (readBefore.has(source)) {
    throw refusal(
      'streamThat() has read this source before. Keep the items that it gave then, or make a new source.',
    );
  }
  readBefore.add(source);
}

/** Asks for one item after another, until the source ends or is released. */
async function pull(
  next: () => PromiseLike<{ done?: boolean; value?: unknown }>,
  observer: Observer,
  state: { isOpen: boolean },
): Promise<void> {
  try {
    while (state.isOpen) {
      const result = await next();
      if (result.done) break;
      observer.next(result.value);
    }
    state.isOpen = false;
    observer.complete();
  } catch (error) {
    state.isOpen = false;
    observer.error(error);
  }
}

function iteratorSource(iterable: AsyncIterable<unknown>): Source {
  const iterator = iterable[Symbol.asyncIterator]();
  // An iterator without `return` stays open, so it can be read on.
  if (iterator.return) readOnce(iterator);
  const state = { isOpen: true };
  return {
    start: (observer) => void pull(() => iterator.next(), observer, state),
    async release() {
      if (!state.isOpen) return;
      state.isOpen = false;
      await withinGrace(iterator.return?.());
    },
  };
}

/** The async iterator of a web stream could not be released while it waits for an item. A reader can. */
function webSource(stream: ReadableStream): Source {
  if (stream.locked) {
    throw refusal('streamThat() got a stream that is locked. Release its reader, or pass a branch of tee().');
  }
  readOnce(stream);
  let mayBeUsedUp = wasRead(stream);
  const reader = stream.getReader();
  const state = { isOpen: true };
  const next = async (): Promise<{ done: boolean; value?: unknown }> => {
    const result = await reader.read();
    if (result.done && mayBeUsedUp) {
      throw refusal(
        'streamThat() got a stream that other code has read, piped or cancelled. Pass a new one, or a branch of tee().',
      );
    }
    mayBeUsedUp = false;
    return result;
  };
  return {
    start: (observer) => void pull(next, observer, state),
    async release() {
      // Cancelling is rejected if the stream has failed since its last item that counted.
      const cancelled = state.isOpen ? reader.cancel().catch(() => undefined) : undefined;
      state.isOpen = false;
      reader.releaseLock();
      await withinGrace(cancelled);
    },
  };
}

/** Node can tell. In a browser, a response refuses such a stream for its body, and leaves any other as it is. */
function wasRead(stream: ReadableStream): boolean {
  const node = nodeModule('node:stream');
  if (node) return node.Readable.isDisturbed(stream as never);
  return typeof Response === 'function' && call(() => new Response(stream)).threw;
}
