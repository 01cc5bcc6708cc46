import { allItems, isIterable } from '../../value/items';
import { INSTANCE, PLAIN, PROMISE } from '../../value/kinds';
import { privacyOf } from '../../value/private-state';
import {
  answersEverything,
  attempt,
  hasMethod,
  isObjectLike,
  isThrown,
  read,
  readItem,
} from '../../value/read';
import { knownTypeOf, type Type, typeOf } from '../../value/type-of';
import { derive, isLive } from '../derived-parts';
import type { Rules } from '../difference';

// A global is slow to reach from inside Jest's sandbox.
const { imul } = Math;

/** Hashes values down to a depth, so that equal values get the same number. */
export class Hasher {
  /** Whether it met something that values with another hash may match: a matcher, a promise or a failed read. */
  wild = false;
  /** Whether it stopped short of the bottom of a value since this was last cleared. */
  truncated = false;
  readonly #ids = new Map<unknown, number>();
  /** By depth, so that shared references and cycles cost no more than a tree of their size. */
  readonly #known: (Map<object, number> | undefined)[] = [];

  constructor(private readonly rules: Rules) {}

  hash(value: unknown, depth: number): number {
    if (!isObjectLike(value)) return this.#id(value);
    const known =
      depth > 1 || this.#known.length > 0 ? (this.#known[depth] ??= new Map<object, number>()) : undefined;
    let hash = known?.get(value);
    // What was cut off inside a known value is not recorded, so assume that something was.
    if (hash !== undefined) this.truncated = true;
    else {
      const result = attempt(() => this.#object(value, depth));
      hash = isThrown(result) ? this.#unhashable(value) : result;
      known?.set(value, hash);
    }
    return hash;
  }

  #id(value: unknown): number {
    if (typeof value === 'number' && (value | 0) === value) return mix(value, 0);
    let id = this.#ids.get(value);
    if (id === undefined) this.#ids.set(value, (id = this.#ids.size));
    return id;
  }

  #unhashable(value: object): number {
    this.wild = true;
    return this.#id(value);
  }

  #object(value: object, depth: number): number {
    if (answersEverything(value)) return this.#id(value);
    const type = typeOf(value);
    const { kind } = type;
    const known = knownTypeOf(value, type);
    const isPattern = kind === PLAIN && !known && this.rules.partial;
    if (isPattern || kind === PROMISE || isThrown(value) || this.rules.isMatcher(value)) {
      return this.#unhashable(value);
    }
    if (kind.hidden === 'different') return this.#id(value);
    let hash = mix(this.#id(type.id), kind.content ? this.#id(kind.content(value)) : -1);
    if (known?.equals ?? (!known?.data && kind === INSTANCE && hasMethod(value, 'equals'))) {
      // Whatever its parts are, `equals` may accept it. With a matcher inside, it still goes only with its own class.
      return mix(hash, this.#id(known?.key?.(value as never)));
    }
    if (known?.data) return mix(hash, this.#data(known.data(value as never), depth));
    if (depth === 0) {
      this.truncated = true;
      return hash;
    }
    const inner = (part: unknown): number => this.hash(part, depth - 1);
    const keys = kind.keys?.(value) ?? [];
    const items = kind.items?.(value) ?? (kind === INSTANCE && isIterable(value) ? allItems(value) : []);
    for (let index = 0; index < items.length; index++) hash = mix(hash, inner(readItem(items, index)));
    // Sums, because order does not count.
    for (const key of keys) hash = (hash + mix(this.#id(key), inner(read(value, key)))) | 0;
    for (const member of kind.members?.(value) ?? []) hash = (hash + mix(1, inner(member))) | 0;
    for (const [key, part] of kind.entries?.(value) ?? []) hash = (hash + mix(inner(key), inner(part))) | 0;
    for (const key of kind.summary ?? []) hash = mix(hash, inner(read(value, key)));
    return kind === INSTANCE && keys.length === 0 ? mix(hash, this.#derived(value, type)) : hash;
  }

  // The data is made anew each time, so there is no use in remembering its hash.
  #data(data: unknown, depth: number): number {
    return isObjectLike(data) ? this.#object(data, depth) : this.#id(data);
  }

  // One level only: getters may make new objects without end.
  #derived(value: object, type: Type): number {
    const { hasPrivateState, conversions } = privacyOf(value);
    return [...type.getters, ...(hasPrivateState ? conversions : [])].reduce<number>((hash, key) => {
      const part = derive(value, type, key);
      return isThrown(part) || isLive(part) ? hash : mix(hash, this.hash(part, 0));
    }, 0);
  }
}

function mix(one: number, other: number): number {
  let hash = imul(one + 0x9e3779b9, 0x85ebca6b);
  hash = imul(hash ^ (hash >>> 15) ^ other, 0xc2b2ae35);
  return imul(hash ^ (hash >>> 13), 0x27d4eb2f) >> 1;
}
