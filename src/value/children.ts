import { addedFields } from './added-fields';
import type { Handler } from './handler';
import { contentsOf, handlersOf } from './handlers';
import { isIterable } from './items';
import { mayHideState, readGetter } from './members';
import { read, readItem } from './read';
import { typeOf } from './type-of';

/** A value inside an object, with the key that leads to it. An item of a Set has no key. */
export type Child = readonly [key: unknown, value: unknown];

/** The object that a handler gives in place of a value, if there is one. */
export function substituteOf(value: object): object | undefined {
  const handler = dataHandlerOf(value);
  const contents = handler && contentsOf(value, handler);
  return contents?.shape === 'substitute' ? contents.value : undefined;
}

function dataHandlerOf(value: object, compareBy?: readonly Handler[]): Handler | undefined {
  return handlersOf(value, compareBy).find((handler) => handler.data !== undefined);
}

/** The values that a comparison could read one level inside an object. It serves searches, which need no verdict. */
export function* childrenOf(value: object, compareBy?: readonly Handler[]): Generator<Child, void> {
  const handler = dataHandlerOf(value, compareBy);
  const contents = contentsOf(value, handler);
  if (contents.shape === 'substitute') return yield* childrenOf(contents.value, compareBy);
  if (contents.shape === 'primitive') yield [undefined, contents.value];
  if (contents.shape === 'sequence') {
    const { items } = contents;
    for (let index = 0; index < items.length; index++) yield [index, readItem(items, index)];
  }
  if (contents.shape === 'set') for (const item of contents.items) yield [undefined, item];
  if (contents.shape === 'map') {
    for (const [key, entry] of contents.entries) yield* [[undefined, key] as const, [key, entry] as const];
  }
  if (handler) return;
  const keys = 'keys' in contents ? contents.keys : addedFields(value);
  for (const key of keys) yield [key, read(value, key)];

  if (!mayHideState(value)) return;
  for (const key of typeOf(value).getters) yield [key, readGetter(value, key)];
  let index = 0;
  if (isIterable(value)) for (const item of value) yield [index++, item];
}
