import { chainFrom, constructorOf, nativeName, sourceOf } from './classes';
import { getPrototypeOf, hasOwn, ownKeys, read } from './read';

/** What a class keeps from sight, and the ways in which it may tell of that. */
export interface Privacy {
  /** Whether it has `#private` members, or is built into the engine. */
  readonly hasPrivateState: boolean;
  /** Those of `toJSON`, `valueOf` and `toString` that it has of its own, and that look at the instance. */
  readonly conversions: readonly string[];
}

/** The built-in classes that keep nothing but properties. A host's, such as `MediaError`, are not among them. */
const OPEN_BASE = /^(Object|(Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error)$/;

const classes = new WeakMap<object, Privacy>();

export function privacyOf(instance: object): Privacy {
  const prototype = getPrototypeOf(instance) as object;
  let privacy = classes.get(prototype);
  if (!privacy) {
    const chain = chainFrom(prototype).filter(
      (link) => !OPEN_BASE.test(nativeName(constructorOf(link)) ?? ''),
    );
    privacy = {
      hasPrivateState: chain.some((link) => keepsState(constructorOf(link))),
      conversions: ['toJSON', 'valueOf', 'toString'].filter((name) => {
        const owner = chain.find((link) => hasOwn(link, name));
        // One that gives a constant, as a secret's does, would make any two look equal.
        return owner && /\bthis\b|\[native code]/.test(sourceOf(read(owner, name)));
      }),
    };
    classes.set(prototype, privacy);
  }
  return privacy;
}

/** Whether an instance may hold more than those of its own keys that are `shown`: by default, its enumerable fields. */
export function hidesState(instance: object, shown: readonly PropertyKey[] = ownKeys(instance)): boolean {
  return privacyOf(instance).hasPrivateState || Reflect.ownKeys(instance).length > shown.length;
}

function keepsState(type: unknown): boolean {
  const code = sourceOf(type).replace(/\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\.|(?!\1).)*\1/g, '');
  // Compilers turn #private members into a WeakMap keyed by `this`.
  return !!nativeName(type) || /[\s.;{}]#[^\s\d]|(\.set|private\w*)\(this\b/i.test(code);
}
