import { refusal } from '../../src/shared/refusal';
import { hasMethod, peek } from '../../src/value/probe';
import type { Observer, Source } from './source';

export interface Observable {
  subscribe(observer: Observer, options?: { signal: AbortSignal }): { unsubscribe?(): void } | undefined;
}

/** `isKnown` says that the value has the method by which libraries of Observables know each other. */
export function observableSource(observable: Observable, isKnown: boolean): Source {
  // A store would keep an observer that it cannot call, so one that shows what it is never gets one.
  if (!isKnown && ['set', 'update'].every((name) => hasMethod(observable, name))) throw storeRefusal();
  // The Observable of the web gives no subscription, and takes a signal instead.
  const controller =
    peek(observable, Symbol.toStringTag) === 'Observable' ? new AbortController() : undefined;
  let subscription: ReturnType<Observable['subscribe']>;
  return {
    start(observer) {
      try {
        subscription = controller
          ? observable.subscribe(observer, { signal: controller.signal })
          : observable.subscribe(observer);
      } catch (error) {
        // It has taken the observer for a function, and has called it.
        throw !isKnown && /^TypeError: \w+ is not a function/.test(String(error))
          ? storeRefusal(error)
          : error;
      }
    },
    release() {
      controller?.abort();
      subscription?.unsubscribe?.();
    },
  };
}

function storeRefusal(cause?: unknown): Error {
  const error = refusal(
    'streamThat() got a store, such as one of Svelte, whose subscribe takes a function. Pass { subscribe: ({ next }) => ({ unsubscribe: store.subscribe(next) }) }, with take or until.',
  );
  return cause ? Object.assign(error, { cause }) : error;
}
