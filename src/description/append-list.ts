import { isArray } from '../value/read';
import { valueWidth } from './settings';

/** What `appendAll` needs of a description. */
interface Target {
  /** How many characters it has so far. */
  length(): number;
  addWords(words: string): void;
}

/** Appends each value. It stops at what a message could hold, so that a huge or endless list costs no more than that. */
export function appendAll<T>(
  target: Target,
  separator: string,
  values: Iterable<T>,
  append: (value: T) => void,
): void {
  const limit = valueWidth();
  const start = target.length();
  let done = 0;
  for (const value of values) {
    if (done > 0) target.addWords(separator);
    if (done > limit || target.length() - start > limit) {
      return target.addWords(isArray(values) ? `… ${values.length - done} more` : '…');
    }
    append(value);
    done++;
  }
}
