import type { ClassHandler } from '../handler';
import { read } from '../read';

/** A Duration is compared by its getters, but there are too many of those to print. */
export const temporalDuration: ClassHandler<{ toString(): string }> = {
  members: ['total'],
  covers: (value) => read(value, Symbol.toStringTag) === 'Temporal.Duration',
  print: (duration) => `Duration("${duration.toString()}")`,
};
