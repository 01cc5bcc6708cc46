/** How many parts of a value are noted. */
const MAX_PARTS = 100_000;

/** Notes all that can be read of a value without calling a getter. The function that it gives says whether that has changed. */
export function watchForChange(value: unknown): () => boolean {
  const before = stateOf(value);
  return () => {
    const after = stateOf(value);
    return after.length !== before.length || after.some((part, index) => !Object.is(part, before[index]));
  };
}

function stateOf(root: unknown): unknown[] {
  const state = [root];
  const seen = new Set<unknown>();
  for (const part of state) {
    if (typeof part !== 'object' || part === null || seen.has(part) || state.length > MAX_PARTS) continue;
    seen.add(part);
    for (const inner of partsOf(part)) state.push(inner);
  }
  return state;
}

/** A key that is a symbol is left out, because hosts keep their caches under those. */
function* partsOf(object: object): Generator<unknown> {
  yield Object.isExtensible(object);
  for (const key of Object.getOwnPropertyNames(object)) {
    yield* [key, Object.getOwnPropertyDescriptor(object, key)?.value];
  }
  const tag = Object.prototype.toString.call(object).slice(8, -1);
  if (tag === 'Date') yield (object as Date).getTime();
  else if (tag === 'URL') yield (object as URL).href;
  else if (tag === 'ArrayBuffer') yield* new Uint8Array(object as ArrayBuffer);
  else if (/^(Map|Set|URLSearchParams|Headers)$/.test(tag)) {
    for (const entry of (object as Map<unknown, unknown>).entries()) yield* entry;
  }
}
