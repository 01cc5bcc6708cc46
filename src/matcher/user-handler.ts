import { refusal } from '../shared/refusal';
import { chainFrom, nameOf, nativeName } from '../value/classes';
import { displayNameOf } from '../value/handlers';
import { getPrototypeOf, isObjectLike, ownValue } from '../value/read';
import { brandOf } from '../value/type-of';
import { requireSync } from './arguments/answers';

/** Checks a function that a user gave to produce a value's data, and wraps it so that each answer is checked too. */
export function checkedData(
  source: string,
  data: (value: object) => unknown,
  covers: (value: object) => boolean,
  owner?: object,
): (value: object) => unknown {
  if (data.length === 2 && !nativeName(data)) {
    throw refusal(
      `${source} takes two parameters, but it is given one value. Make it return the data of that value. To compare two values, use registerType(type, { equals }).`,
    );
  }
  return (value) => {
    const result = data.call(owner, value);
    requireSync(result, source);
    if (typeof result === 'function' && isMethodOf(value, result)) {
      throw refusal(
        `${source} returned the method ${nameOf(result)} without calling it. Add () after its name.`,
      );
    }
    // A handler is not applied again to a plain object that it gave, but it would be to any other.
    if (isObjectLike(result) && brandOf(result) !== 'Object' && covers(result)) {
      throw refusal(
        `${source} gave another ${displayNameOf(result)}. Make it return what is to be compared, such as a plain object.`,
      );
    }
    return result;
  };
}

function isMethodOf(value: object, method: unknown): boolean {
  return chainFrom(getPrototypeOf(value) as object | null).some((prototype) =>
    Reflect.ownKeys(prototype).some((key) => key !== 'constructor' && ownValue(prototype, key) === method),
  );
}
