import { followsProtocol } from './probe';

/** The key of the method by which libraries of Observables know each other's values. A polyfill may define a symbol for it. */
export function observableKeyOf(value: unknown): PropertyKey | undefined {
  const { observable } = Symbol as { observable?: symbol };
  return [observable, '@@observable'].find((key) => key !== undefined && followsProtocol(value, key));
}

/** Whether a value gives its items over time: an async iterable, a Node or web stream, or an Observable. */
export function isStream(value: unknown): boolean {
  return (
    followsProtocol(value, Symbol.asyncIterator) ||
    followsProtocol(value, 'getReader') ||
    observableKeyOf(value) !== undefined
  );
}
