import { refusal } from './refusal';
import { type Signature, tooFewArguments, withoutExtraArguments } from './signature';

/** The key under which a factory keeps its signature. It is registered, so that every copy of the package can read it. */
const SIGNATURE = Symbol.for('hamcrest-ts.call');

/** Makes the public function for a matcher. That function checks the number of its arguments, and then calls `make`. */
/* @__NO_SIDE_EFFECTS__ */
export function factory<Make extends (...args: never[]) => unknown>(signature: Signature, make: Make): Make {
  const least = signature.required?.length ?? 0;
  const most = least + (signature.optional?.length ?? 0);
  const checked = (...args: never[]): unknown => {
    if (args.length < least) {
      // If the factory has a complaint of its own, that is more helpful than a count.
      make(...args);
      throw tooFewArguments(signature);
    }
    return args.length > most ? make(...withoutExtraArguments(signature, args)) : make(...args);
  };
  // A variadic factory is not wrapped. Spreading its arguments twice would halve how many fit on the stack.
  return Object.defineProperties(signature.rest ? make : checked, {
    name: { value: signature.name },
    length: { value: make.length },
    [SIGNATURE]: { value: signature },
  }) as Make;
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

function signatureOf(value: object): Signature | undefined {
  try {
    const signature: unknown = Object.getOwnPropertyDescriptor(value, SIGNATURE)?.value;
    return typeof signature === 'object' ? (signature as Signature) : undefined;
  } catch {
    // A revoked Proxy is not a factory.
    return undefined;
  }
}
