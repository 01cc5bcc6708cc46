import type { ClassHandler } from '../handler';
import { ownValue } from '../read';

/** A ref's fields also record its subscribers, and how often it has changed. */
export const vueRef: ClassHandler<{ value: unknown }> = {
  members: ['value'],
  covers: (value) => ownValue(value, '__v_isRef') === true,
  data: (ref) => ({ value: ref.value }),
};
