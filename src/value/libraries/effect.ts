import type { ClassHandler } from '../handler';
import { areIdentical, read } from '../read';
import { brandOf } from '../type-of';

type EffectValue = Iterable<[unknown, unknown]> & {
  _tag?: unknown;
  toJSON?(): { _id?: unknown } | undefined;
};

/** `markOf` gives the key with which one version of Effect marks the values of a module. */
function effectHandler(markOf: (module: string) => PropertyKey): ClassHandler<EffectValue> {
  const equal = markOf('Equal');
  const isFrom = (value: object, ...modules: string[]): boolean =>
    modules.some((module) => markOf(module) in value);
  return {
    members: [equal],
    // For an error, Effect's equality would leave out the message.
    covers: (value) => brandOf(value) !== 'Error',
    equals(actual, expected) {
      if ((read(actual, equal) as (other: object) => boolean).call(actual, expected)) return true;
      // Effect may compare nested objects by identity, so its "no" is final only if no field can be the reason.
      const isCollection = isFrom(actual, 'HashMap', 'HashSet', 'Chunk', 'List');
      return !isCollection && areIdentical(Object.values(actual), Object.values(expected))
        ? false
        : undefined;
    },
    data(value) {
      if (isFrom(value, 'HashMap')) return new Map(value);
      if (isFrom(value, 'HashSet')) return new Set(value);
      return isFrom(value, 'Chunk', 'List') ? [...value] : { ...value };
    },
    name: (value) => value._tag ?? value.toJSON?.()?._id ?? (isFrom(value, 'Redacted') && 'Redacted'),
  };
}

export const effect3 = effectHandler((module) => Symbol.for(`effect/${module}`));
export const effect4 = effectHandler((module) => `~effect/${module}`);
