import { type Advice, Arity } from './arity';
import { refusal } from './refusal';

/** Marks a factory, with the way that it is called. */
const CALL = Symbol.for('hamcrest-ts.call');

/**
 * Makes the public function for a matcher. `call` is how a user writes it, as in `between(min, max, options?)`,
 * which tells how many arguments it takes. The docs show it too.
 */
/* @__NO_SIDE_EFFECTS__ */
export function factory<Make extends (...args: never[]) => unknown>(
  call: string,
  make: Make,
  advice?: Advice,
): Make {
  // Read at the first call, since most factories of an import are never called.
  let arity: Arity | undefined;
  const checked = (...args: never[]): unknown => {
    arity ??= new Arity(call, advice);
    if (args.length < arity.least) {
      // What the factory itself has to say of its arguments is more to the point.
      make(...args);
      throw arity.tooFew();
    }
    return args.length > arity.most ? make(...arity.withoutSurplus(...args)) : make(...args);
  };
  // One that takes any number has nothing to count, and a second spread would halve how many fit on the stack.
  return Object.defineProperties(call.includes('...') ? make : checked, {
    name: { value: call.slice(0, call.indexOf('(')) },
    length: { value: make.length },
    [CALL]: { value: call },
  }) as Make;
}

/** Refuses `hasItem(isNull)`, which would look for the factory itself. Other functions are values like any other. */
export function refuseUncalled(value: unknown): void {
  if (typeof value !== 'function' || !needsNoArguments(value)) return;
  throw refusal(
    `${value.name} is a factory that was not called. Write ${value.name}(), or sameInstance(…) if you mean the function.`,
  );
}

/** Such a factory is easily left without its brackets. */
function needsNoArguments(value: object): boolean {
  let call: unknown;
  try {
    call = Object.getOwnPropertyDescriptor(value, CALL)?.value;
  } catch {
    // A revoked proxy is no factory.
  }
  return typeof call === 'string' && /\((\w+\?.*)?\)/.test(call);
}
