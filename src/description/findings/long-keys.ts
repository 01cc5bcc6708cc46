// A path shows only the start of a long key. Two keys of one object must still be told apart.
import { commonPrefix } from '../printing/contrast';
import { print } from '../printing/print';
import { boundary, escape, quote } from '../text';
import { keyOfStep, type Step, stepText } from './path';

/** How many characters are shown of the start of such a key, and of each part in which it differs from another. */
const WINDOW = 30;
const MAX_WINDOWS = 3;

/** The same step, with more of its key if one of the `others` would look the same. */
export function stepAmong(step: Step, others: () => Iterable<Step>): Step {
  const [key, text] = [keyOfStep(step), stepText(step)];
  if (typeof key === 'function' || !text.includes('…')) return step;
  const whole = wholeTextOf(key);
  const starts = [...others()]
    .filter((other) => keyOfStep(other) !== key && stepText(other) === text)
    .map((other) => commonPrefix(whole, wholeTextOf(keyOfStep(other))))
    .map((index) => Math.max(index - WINDOW / 3, 0));
  if (starts.length === 0) return step;
  const windows: number[] = [0];
  for (const start of starts.sort((one, other) => one - other)) {
    if (start > windows[windows.length - 1] + WINDOW / 2 && windows.length <= MAX_WINDOWS) {
      windows.push(start);
    }
  }
  const windowAt = (start: number): string =>
    typeof key === 'string'
      ? quote(whole, WINDOW, start).replace(/^…/, '')
      : escape(whole.slice(boundary(whole, start), boundary(whole, start + WINDOW))) +
        (start + WINDOW < whole.length ? '…' : '');
  const keyText = (): string => windows.map(windowAt).join('');
  return Object.assign(() => (key === step ? `[${keyText()}]` : `.get(${keyText()})`), { keyText, key });
}

function wholeTextOf(key: unknown): string {
  return typeof key === 'string' ? key : print(key);
}
