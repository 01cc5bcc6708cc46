import { attempt, getPrototypeOf, hasOwn, isObjectLike, read } from './read';

/** A prototype and those above it. The bound stops a proxy that makes up its chain. */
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

/** The name of a class that is built into the engine, which is the same in every realm. */
export function nativeName(type: unknown): string | undefined {
  return /^\s*function (\w+)\(\) \{\s*\[native code]/.exec(sourceOf(type))?.[1];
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
