import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { hasMethod, peek } from '../../src/value/probe';
import type { Wait } from './wait';

/** An `EventTarget`, or an emitter such as Node's. */
export type EventSource =
  | {
      addEventListener(type: never, listener: never): unknown;
      removeEventListener(type: never, listener: never): unknown;
    }
  | { on(type: never, listener: never): unknown };

/** The name of an event. */
export type EventType = string | symbol;

/** What a source's events are known to be: `Event` for an `EventTarget`, and nothing for an emitter. */
export type EventOf<S> = S extends { on(type: never, listener: never): unknown }
  ? unknown
  : S extends { dispatchEvent(event: infer E): unknown }
    ? E
    : unknown;

interface NodeReadable {
  listenerCount(type: string): number;
}

/** The methods that add and remove a listener. */
const STYLES = [
  ['on', 'off'],
  ['on', 'removeListener'],
  ['addEventListener', 'removeEventListener'],
] as const;

/** Checks a source, and gives the way to listen to it until a wait ends. */
export function listenerFor(
  caller: string,
  source: unknown,
): (control: Wait<never>, type: EventType, heard: (event: unknown) => void) => void {
  // Node's own EventTargets, such as a MessagePort, have `on` too, which hands over the event's data instead.
  const styles = hasMethod(source, 'dispatchEvent') ? [...STYLES].reverse() : STYLES;
  const style = styles.find((methods) => methods.every((method) => hasMethod(source, method)));
  if (!style) throw badArgument(caller, 'an EventTarget, or an emitter with on and off', source);
  const methods = source as Record<string, (type: EventType, listener: (event: unknown) => void) => void>;
  return (control, type, heard) => {
    if (control.ended) return;
    const listener = control.guard(heard);
    const stream = source as NodeReadable;
    const startsFlow = type === 'data' && peek(stream, 'readableFlowing') === null;
    methods[style[0]](type, listener);
    control.onEnd(() => {
      methods[style[1]](type, listener);
      // Node keeps a stream flowing without a listener, which loses its data. After `pause()`, a new listener would get none.
      if (startsFlow && stream.listenerCount('data') === 0) Reflect.set(stream, 'readableFlowing', null);
    });
  };
}
