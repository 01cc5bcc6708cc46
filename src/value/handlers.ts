import { inherits } from './classes';
import type { Contents } from './contents';
import type { Handler } from './handler';
import { CLASS_HANDLERS } from './libraries';
import { reactElement } from './libraries/react';
import { isObjectLike } from './read';
import { brandOf, type Type, typeOf } from './type-of';

const NONE: readonly Handler[] = [];

// The symbol is registered, because a set-up file may load the other build, and a runner may reset its modules.
const REGISTRY = Symbol.for('hamcrest-ts.handlers.v1');

interface Registry {
  /** The handlers that users registered, with the latest first. */
  handlers: readonly Handler[];
}

const registry = /* @__PURE__ */ registryOfRealm();

function registryOfRealm(): Registry {
  return ((globalThis as { [REGISTRY]?: Registry })[REGISTRY] ??= { handlers: NONE });
}

/** For each plain object that a user's `data` function gave, the handler of that function. */
const dataSources = new WeakMap<object, Handler>();

/** For each class, the library handlers whose members it has. */
const candidatesByType = new WeakMap<Type, readonly Handler[]>();

/** Adds a user's handler, and returns the function that removes it. */
export function addHandler(handler: Handler): () => void {
  registry.handlers = [handler, ...registry.handlers];
  return () => {
    registry.handlers = registry.handlers.filter((other) => other !== handler);
  };
}

/** All the handlers that cover an object, in order of rank: those given for one call, registered ones, a library's. */
export function handlersOf(value: object, forOneCall = NONE): readonly Handler[] {
  const library = libraryHandlerOf(value);
  if (registry.handlers.length + forOneCall.length === 0) return library ? [library] : NONE;
  const handlers = [...forOneCall, ...registry.handlers].filter(
    (handler) => handler !== dataSources.get(value) && covers(handler, value),
  );
  return library ? [...handlers, library] : handlers;
}

/** A quick test for the fast paths of equality, which skip the general search for a handler. */
export function hasRegisteredHandler(value: object): boolean {
  return registry.handlers.length > 0 && handlersOf(value).length > 0;
}

/** Whether an object's class has the members of some library's class. */
export function mayBeOfLibrary(value: object): boolean {
  return candidatesFor(value, typeOf(value)).length > 0;
}

function libraryHandlerOf(value: object): Handler | undefined {
  const type = typeOf(value);
  if (type.brand === 'Object') return covers(reactElement, value) ? reactElement : undefined;
  const candidates = candidatesFor(value, type);
  return candidates.length > 0 ? candidates.find((handler) => covers(handler, value)) : undefined;
}

function candidatesFor(value: object, type: Type): readonly Handler[] {
  if (type.brand !== 'Instance' && type.brand !== 'Error') return NONE;
  let candidates = candidatesByType.get(type);
  if (!candidates) {
    candidates = CLASS_HANDLERS.filter(({ members }) => members.every((member) => inherits(value, member)));
    candidatesByType.set(type, candidates);
  }
  return candidates;
}

function covers(handler: Handler, value: object): boolean {
  return handler.covers?.(value) ?? true;
}

/** Whether a handler has a say in verdicts. A handler with `print` alone has none. */
export function canCompare(handler: Handler): boolean {
  return handler.data !== undefined || handler.equals !== undefined;
}

/** What an object consists of, according to a handler with `data`, or else to its built-in handler. */
export function contentsOf(value: object, handler?: Handler): Contents {
  if (!handler?.data) return typeOf(value).builtIn.contents(value);
  const data = handler.data(value);
  if (!isObjectLike(data)) return { shape: 'primitive', value: data };
  if (!handler.givenTo || brandOf(data) !== 'Object') return { shape: 'substitute', value: data };
  // The handler may cover its own result, as with `({ id, ...rest }) => rest`. It must not be applied to that again.
  const copy = { ...data };
  dataSources.set(copy, handler);
  return { shape: 'substitute', value: copy };
}

/** Whether a plain object is the data of some other value, rather than a literal that a user wrote. */
export function isHandlerData(value: object): boolean {
  return dataSources.has(value);
}

/** The name that messages show for an object's type. */
export function displayNameOf(value: object): string {
  const name = libraryHandlerOf(value)?.name?.(value);
  return typeof name === 'string' ? name : typeOf(value).name;
}
