import type { ClassHandler } from '../handler';
import { read } from '../read';

/** A signal's fields also record its subscribers, and how often it has changed. */
export const preactSignal: ClassHandler<{ peek(): unknown }> = {
  members: ['brand', 'peek'],
  covers: (value) => read(value, 'brand') === Symbol.for('preact-signals'),
  data: (signal) => ({ value: signal.peek() }),
  name: () => 'Signal',
};
