import { movedTo, refusal } from './refusal';
import { type Signature, tooFewArguments, withoutExtraArguments } from './signature';

/** The key under which a factory keeps its signature. It is registered, so that every copy of the package can read it. */
const SIGNATURE = Symbol.for('hamcrest-ts.call');

/** Makes the public function for a matcher. That function checks the number of its arguments, and then calls `make`. */
/* @__NO_SIDE_EFFECTS__ */
export function factory<Make extends (...args: never[]) => unknown>(signature: Signature, make: Make): Make {
  const least = signature.required?.length ?? 0;
  const most = least + (signature.optional?.length ?? 0);
  // `map` passes three arguments, which must not be taken for optional ones.
  const mostUnchecked = least <= 1 ? Math.min(most, 2) : most;
  const checked = (...args: never[]): unknown => {
    try {
      if (args.length < least) {
        // If the factory has a complaint of its own, that is more helpful than a count.
        make(...args);
        throw tooFewArguments(signature);
      }
      return args.length > mostUnchecked ? make(...withoutExtraArguments(signature, args)) : make(...args);
    } catch (error) {
      throw movedTo(error, checked);
    }
  };
  return withSignature(checked, signature, make.length) as Make;
}

/**
 * Like `factory`, for any number of arguments. `make` gets them as one list, because spreading them a second time would
 * halve how many fit on the stack.
 */
/* @__NO_SIDE_EFFECTS__ */
export function variadicFactory<Factory extends (...args: never) => unknown>(
  signature: Signature,
  make: (args: Parameters<Factory>) => unknown,
): Factory {
  const checked = (...args: Parameters<Factory>): unknown => {
    try {
      return make(args);
    } catch (error) {
      throw movedTo(error, checked);
    }
  };
  return withSignature(checked, signature, signature.required?.length ?? 0) as Factory;
}

function withSignature(target: object, signature: Signature, length: number): unknown {
  return Object.defineProperties(target, {
    name: { value: signature.name },
    length: { value: length },
    [SIGNATURE]: { value: signature },
  });
}

/** Refuses `hasItem(isNull)`, which would look for the factory itself. Other functions are values like any other. */
export function refuseUncalled(value: unknown): void {
  if (typeof value !== 'function') return;
  const signature = signatureOf(value);
  // Only a factory that needs no arguments is easily left without its brackets.
  if (!signature || signature.required || signature.rest) return;
  throw refusal(
    `${value.name} is a factory that was not called. Write ${value.name}(), or sameInstance(…) if you mean the function.`,
  );
}

/** The signature of a factory. Any other value has none. */
export function signatureOf(value: object): Signature | undefined {
  try {
    const signature: unknown = Object.getOwnPropertyDescriptor(value, SIGNATURE)?.value;
    return typeof signature === 'object' ? (signature as Signature) : undefined;
  } catch {
    // A revoked Proxy is not a factory.
    return undefined;
  }
}
