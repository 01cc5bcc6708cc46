import { attempt, getPrototypeOf, hasOwn, isObjectLike, read } from './read';

/** A prototype and those above it. The limit stops a Proxy that makes up an endless chain. */
export function chainFrom(prototype: object | null): object[] {
  const chain: object[] = [];
  for (let link = prototype; link && chain.length < 1000; link = getPrototypeOf(link) as object | null) {
    chain.push(link);
  }
  return chain;
}

export function constructorOf(prototype: object): unknown {
  return hasOwn(prototype, 'constructor') ? read(prototype, 'constructor') : undefined;
}

export function nameOf(type: unknown): string {
  const name = typeof type === 'function' && read(type, 'name');
  return typeof name === 'string' ? name : '';
}

export function sourceOf(type: unknown): string {
  return typeof type === 'function' ? Function.prototype.toString.call(type) : '';
}

const nativeNames = new WeakMap<object, string | undefined>();

/** The name of a function or class that is built into the engine. It is the same in every realm. */
export function nativeName(type: unknown): string | undefined {
  if (typeof type !== 'function') return undefined;
  if (!nativeNames.has(type)) {
    nativeNames.set(type, /^\s*function (\w+)\(\) \{\s*\[native code]/.exec(sourceOf(type))?.[1]);
  }
  return nativeNames.get(type);
}

/** Whether an object's class has a member. A Proxy cannot make it up, since only the prototype is asked. */
export function inherits(value: object, member: PropertyKey): boolean {
  const prototype = getPrototypeOf(value) as object | null;
  return prototype !== null && member in prototype;
}

/** `instanceof`, which also knows the built-in classes of other realms. */
export function isInstance(value: unknown, type: abstract new (...args: never) => unknown): boolean {
  return (
    attempt(() => {
      if (value instanceof type) return true;
      const name = isObjectLike(value) && nativeName(type);
      return (
        !!name &&
        chainFrom(getPrototypeOf(value) as object | null).some(
          (link) => nativeName(constructorOf(link)) === name,
        )
      );
    }) === true
  );
}
