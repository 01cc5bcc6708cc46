import { isInstance } from './classes';
import { attempt, isObjectLike } from './read';
import { brandOf } from './type-of';

/** Keeps a promise that nothing will await from ending the process as an unhandled rejection. It gives its argument back. */
export function silence<T>(value: T): T {
  // The `then` of a subclass may start some work, as that of a lazy promise does.
  if (isObjectLike(value) && brandOf(value) === 'Promise' && isInstance(value, Promise)) {
    attempt(() => void Promise.prototype.then.call(value, undefined, () => undefined));
  }
  return value;
}
