import type { ClassHandler } from '../handler';
import { peek } from '../probe';

interface KeyObject {
  equals(other: KeyObject): boolean;
}

/** The getters of a key from `node:crypto` show its type and size, but only `equals` can read the key itself. */
export const nodeKeyObject: ClassHandler<KeyObject> = {
  members: ['equals', 'export'],
  covers: (value) => peek(value, Symbol.toStringTag) === 'KeyObject',
  equals: (actual, expected) => actual.equals(expected),
};
