import { allItems, isIterable } from '../../value/items';
import { ARRAY, INSTANCE, type Kind, PLAIN, PROMISE } from '../../value/kinds';
import { privacyOf } from '../../value/private-state';
import {
  answersEverything,
  attempt,
  hasMethod,
  isObjectLike,
  isThrown,
  ownKeys,
  read,
  readItem,
} from '../../value/read';
import { knownTypeOf, type Type, typeOf } from '../../value/type-of';
import { derive, isLive } from '../derived-parts';
import type { Rules } from '../difference';
import { compareByFor, hidesAllFields, isFieldsOnly } from '../lenient/leniency';
import type { Place } from '../lenient/place';

// A global is slow to reach from inside Jest's sandbox.
const { imul, min } = Math;

/** Values that are alike further down than this are told apart by comparing them. */
export const MAX_HASH_DEPTH = 256;

/** Getters may make new objects without end, so their results are hashed only so deep. */
const MAX_DERIVED_DEPTH = 3;

/** Hashes values down to a depth, so that equal values get the same number. */
export class Hasher {
  /** Whether it met something that values with another hash may match, since this was last cleared: a matcher, a promise or a failed read. */
  wild = false;
  /** Whether it stopped short of the bottom of a value since this was last cleared. */
  truncated = false;
  readonly #ids = new Map<unknown, number>();
  /** By depth, so that shared references and cycles cost no more than a tree of their size. */
  readonly #known: (Map<object, number> | undefined)[] = [];
  readonly #knownWild = new Set<object>();

  constructor(private readonly rules: Rules) {}

  hash(value: unknown, depth: number, place?: Place): number {
    if (place?.isIgnored) return 0;
    if (!isObjectLike(value)) {
      return typeof value === 'number' && this.rules.leniency?.isClose ? 0 : this.#id(value);
    }
    const known =
      depth > 1 || this.#known.length > 0 ? (this.#known[depth] ??= new Map<object, number>()) : undefined;
    const tag = known && place ? place.tag(value) : value;
    let hash = known?.get(tag);
    if (hash !== undefined) {
      // What was cut off inside a known value is not recorded, so assume that something was.
      this.truncated = true;
      this.wild ||= this.#knownWild.has(tag);
      return hash;
    }
    const wasWild = this.wild;
    this.wild = false;
    const result = attempt(() => this.#object(value, depth, place));
    hash = isThrown(result) ? this.#unhashable(value) : result;
    known?.set(tag, hash);
    if (known && this.wild) this.#knownWild.add(tag);
    this.wild ||= wasWild;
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

  #object(value: object, depth: number, place: Place | undefined): number {
    if (answersEverything(value)) return this.#id(value);
    const type = typeOf(value);
    const { kind } = type;
    const { leniency, partial } = this.rules;
    const known = knownTypeOf(value, type);
    if (
      (kind === PLAIN && !known && partial) ||
      kind === PROMISE ||
      isThrown(value) ||
      this.rules.isMatcher(value)
    ) {
      return this.#unhashable(value);
    }
    const rule = leniency && compareByFor(value, leniency);
    if (rule) return this.hash(rule.featureOf(value), depth, place?.next());
    if (kind.hidden === 'different') return this.#id(value);
    const hasEquals = !known?.data && kind === INSTANCE && hasMethod(value, 'equals');
    if (leniency && isFieldsOnly(type, known)) {
      // Its `equals` may accept one of its class with other fields, and its fields a literal.
      if (hasEquals && leniency.useEquals) return this.#unhashable(value);
      if (!hidesAllFields(value, type)) return this.#parts(value, PLAIN, 0, depth, place);
      // Beside a value of another class, whatever its hash, it cannot be judged.
      this.wild = true;
    }
    const id = leniency && kind === ARRAY ? 'Array' : type.id;
    const hash = mix(this.#id(id), kind.content ? this.#id(kind.content(value)) : -1);
    // Whatever its parts are, `equals` may accept it. With a matcher inside, it still goes only with its own class.
    if (known?.equals ?? hasEquals) return mix(hash, this.#id(known?.key?.(value as never)));
    if (known?.data) {
      // It is made anew each time, so there is no use in remembering its hash.
      const data = known.data(value as never);
      return isObjectLike(data) ? this.#object(data, depth, place) : this.#id(data);
    }
    const whole = this.#parts(value, kind, hash, depth, place);
    if (kind !== INSTANCE || depth === 0) return whole;
    const items = isIterable(value) ? this.#parts(allItems(value), ARRAY, 0, depth, place) : 0;
    return mix(mix(whole, items), ownKeys(value).length === 0 ? this.#derived(value, type, depth, place) : 0);
  }

  #parts(value: object, kind: Kind, seed: number, depth: number, place: Place | undefined): number {
    const member = place?.next();
    if (member?.isIgnored) return seed;
    if (depth === 0) {
      this.truncated = true;
      return seed;
    }
    let hash = seed;
    const inner = (part: unknown, at: Place | undefined): number => this.hash(part, depth - 1, at);
    const items = kind.items?.(value) ?? [];
    for (let index = 0; index < items.length; index++) {
      const item = readItem(items, index);
      // Sums, wherever order does not count.
      hash =
        place?.isAnyOrder && kind === ARRAY
          ? (hash + mix(1, inner(item, member))) | 0
          : mix(hash, inner(item, place?.next(index)));
    }
    for (const key of kind.keys?.(value) ?? kind.summary ?? []) {
      const at = place?.next(key);
      if (at?.isIgnored) continue;
      const part = read(value, key);
      if (part !== undefined || !this.rules.leniency) hash = (hash + mix(this.#id(key), inner(part, at))) | 0;
    }
    for (const part of kind.members?.(value) ?? []) hash = (hash + mix(1, inner(part, member))) | 0;
    for (const [key, part] of kind.entries?.(value) ?? []) {
      const at = place?.next(key);
      if (!at?.isIgnored) hash = (hash + mix(inner(key, member), inner(part, at))) | 0;
    }
    return hash;
  }

  #derived(value: object, type: Type, depth: number, place: Place | undefined): number {
    const { hasPrivateState, conversions } = privacyOf(value);
    return [...type.getters, ...(hasPrivateState ? conversions : [])].reduce<number>((hash, key) => {
      const part = derive(value, type, key);
      if (isThrown(part) || isLive(part) || part === value) return hash;
      const at = type.getters.includes(key) ? place?.next(key) : place;
      return mix(hash, this.hash(part, min(depth - 1, MAX_DERIVED_DEPTH), at));
    }, 0);
  }
}

function mix(one: number, other: number): number {
  let hash = imul(one + 0x9e3779b9, 0x85ebca6b);
  hash = imul(hash ^ (hash >>> 15) ^ other, 0xc2b2ae35);
  return imul(hash ^ (hash >>> 13), 0x27d4eb2f) >> 1;
}
