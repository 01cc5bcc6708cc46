import type { Contents, Fields } from '../../value/contents';
import { canCompare, contentsOf, handlersOf } from '../../value/handlers';
import { allItems, isIterable } from '../../value/items';
import { hasMethod, isProxyMock } from '../../value/probe';
import { attempt, isArray, isObjectLike, isThrown, ownKeys, read, readItem } from '../../value/read';
import { typeOf } from '../../value/type-of';
import { hidesAllItsState, steadyAnswersOf } from '../hidden-state';
import { keyAt, type PathsAhead } from '../paths-ahead';
import type { EqualitySettings } from '../settings';

// A global is slow to reach from inside Jest's sandbox.
const { abs, ceil, imul, min } = Math;

/** Values that are alike to a greater depth than this are told apart by comparing them. */
export const MAX_HASH_DEPTH = 256;

/** Getters may make new objects without end, so their results are hashed only to this depth. */
const MAX_MEMBER_DEPTH = 3;

/** Of a longer typed array only this many items are hashed, since comparing all of them is faster. */
const MAX_HASHED_BYTES = 1000;

/** What hashing found out about a value, apart from its hash. */
export interface HashNotes {
  /** Whether the value may match a value with another hash, as a matcher, a promise or a failed read may. */
  needsFullSearch: boolean;
  /** Whether the value is deeper than the depth that was hashed. */
  isTruncated: boolean;
  /** Numbers under a tolerance cannot be hashed. This is a weighted sum of them. */
  sum: number;
  /** How far from `sum` the sum of a matching value can be. */
  margin: number;
}

interface CachedHash {
  readonly hash: number;
  readonly notes: HashNotes;
}

function emptyNotes(): HashNotes {
  return { needsFullSearch: false, isTruncated: false, sum: 0, margin: 0 };
}

/** Hashes the contents of values to a given depth, so that equal values get the same number. */
export class Hasher {
  /** The notes on the value that was hashed last. */
  notes = emptyNotes();
  readonly #ids = new Map<unknown, number>();
  /** One cache for each depth, so that shared references and cycles cost no more than a tree of their size. */
  readonly #caches: (Map<object, CachedHash> | undefined)[] = [];
  readonly #getterNames = new Set<PropertyKey>();
  readonly #literalKeys = new Set<PropertyKey>();

  constructor(private readonly settings: EqualitySettings) {}

  /** By data, a getter answers for a key of a literal. An instance may then match a literal that has another hash. */
  get metGetterNamedByLiteral(): boolean {
    return [...this.#getterNames].some((name) => this.#literalKeys.has(name));
  }

  hash(value: unknown, depth: number, pathsAhead?: PathsAhead): number {
    this.notes = emptyNotes();
    return this.#hashPart(value, depth, pathsAhead, 0);
  }

  /** `label` tells the parts of one object apart. It is the same for all the parts if their order does not count. */
  #hashPart(value: unknown, depth: number, pathsAhead: PathsAhead | undefined, label: number): number {
    if (pathsAhead?.isIgnored) return 0;
    if (isObjectLike(value)) return mix(label, this.#hashCached(value, depth, pathsAhead));
    const { tolerance } = this.settings;
    if (!tolerance || !Number.isFinite(value)) return mix(label, this.#idOf(value));
    const weight = 1 + (mix(label, 0) & 0xffff) / 0x1000;
    this.#addToSum(weight * (value as number), weight * tolerance(value as number));
    return mix(label, -1);
  }

  #addToSum(term: number, margin: number): void {
    const { notes } = this;
    notes.sum += term;
    // The margin also covers what `isWithin` forgives, and the rounding of the sum.
    notes.margin += margin * 1.00001 + (abs(term) + abs(notes.sum)) * Number.EPSILON;
  }

  #hashCached(value: object, depth: number, pathsAhead: PathsAhead | undefined): number {
    // The first, shallow round is cheaper without a cache.
    if (depth <= 1 && this.#caches.length === 0) return this.#hashSafely(value, depth, pathsAhead);
    const cache = (this.#caches[depth] ??= new Map<object, CachedHash>());
    const outer = this.notes;
    let entry = cache.get(keyAt(value, pathsAhead));
    if (!entry) {
      const notes = (this.notes = emptyNotes());
      entry = { hash: this.#hashSafely(value, depth, pathsAhead), notes };
      cache.set(keyAt(value, pathsAhead), entry);
      this.notes = outer;
    }
    outer.needsFullSearch ||= entry.notes.needsFullSearch;
    outer.isTruncated ||= entry.notes.isTruncated;
    this.#addToSum(entry.notes.sum, entry.notes.margin);
    return entry.hash;
  }

  #hashSafely(value: object, depth: number, pathsAhead: PathsAhead | undefined): number {
    const hash = attempt(() => this.#hashObject(value, depth, pathsAhead));
    return isThrown(hash) ? this.#unhashable(value) : hash;
  }

  #hashObject(value: object, depth: number, pathsAhead: PathsAhead | undefined): number {
    const { settings } = this;
    if (isProxyMock(value)) return this.#idOf(value);
    const { brand, id } = typeOf(value);
    const allowsMoreKeys = brand === 'Object' && settings.allowsMoreKeys;
    if (allowsMoreKeys || brand === 'Promise' || isThrown(value) || settings.matchers.isMatcher(value)) {
      return this.#unhashable(value);
    }
    const handlers = handlersOf(value, settings.compareBy);
    const handler = handlers.find(canCompare);
    // Beside a value that a registered handler does not cover, this value is compared in another way.
    if (handler?.givenTo === 'registerType' && (settings.isByData || handlers.length > 1)) {
      this.notes.needsFullSearch = true;
    }
    if (handler?.equals) return this.#idOf(handler);
    if (!handler && brand === 'Instance') return this.#hashInstance(value, depth, pathsAhead);
    const contents = contentsOf(value, handler);
    if (handler?.givenTo === 'compareBy' && 'value' in contents) {
      return this.#hashPart(contents.value, depth, pathsAhead, 0);
    }
    if (settings.isByData && brand === 'Object') for (const key of ownKeys(value)) this.#literalKeys.add(key);
    // By data, all arrays are of one type.
    const typeId = handler ?? (brand === 'Array' ? brand : id);
    return this.#hashContents(value, contents, this.#idOf(typeId), depth, pathsAhead);
  }

  #hashInstance(instance: object, depth: number, pathsAhead: PathsAhead | undefined): number {
    const { isByData, useEquals } = this.settings;
    const { id, getters } = typeOf(instance);
    const contents = contentsOf(instance) as Fields;
    const hasFields = contents.keys.length > 0;
    const isDecidedByEquals = (useEquals || !hasFields) && hasMethod(instance, 'equals');
    if (isByData) {
      for (const name of getters) this.#getterNames.add(name);
      if (!isDecidedByEquals && (hasFields || !hidesAllItsState(instance))) {
        return this.#hashContents(instance, contents, this.#idOf('Object'), depth, pathsAhead);
      }
      this.notes.needsFullSearch = true;
    }
    if (isDecidedByEquals) return this.#idOf(id);
    let hash = this.#hashContents(instance, contents, this.#idOf(id), depth, pathsAhead);
    if (depth === 0) return hash;
    if (isIterable(instance)) {
      hash = this.#hashContents(instance, contentsOf(allItems(instance)), hash, depth, pathsAhead);
    }
    return hasFields
      ? hash
      : mix(hash, this.#hashMembers(instance, min(depth - 1, MAX_MEMBER_DEPTH), pathsAhead));
  }

  /** An instance without fields is told apart by its getters and its steady conversions. */
  #hashMembers(instance: object, depth: number, pathsAhead: PathsAhead | undefined): number {
    let hash = 0;
    for (const [key, answer, isGetter] of steadyAnswersOf(instance)) {
      hash += this.#hashPart(answer, depth, isGetter ? pathsAhead?.next(key) : pathsAhead, this.#idOf(key));
    }
    return hash;
  }

  #hashContents(
    value: object,
    contents: Contents,
    seed: number,
    depth: number,
    pathsAhead: PathsAhead | undefined,
  ): number {
    if (contents.shape === 'substitute') return this.#hashObject(contents.value, depth, pathsAhead);
    if (contents.shape === 'primitive') return mix(seed, this.#idOf(contents.value));
    if (contents.shape === 'opaque' && contents.rest === 'different') return this.#idOf(value);
    const pathsAtItem = pathsAhead?.next();
    if (contents.shape === 'node' || pathsAtItem?.isIgnored) return seed;
    if (depth === 0) {
      this.notes.isTruncated = true;
      return seed;
    }
    // The hashes of the parts are added up, so that the order of keys and items does not count.
    let hash = seed;
    const add = (part: unknown, pathsAtPart: PathsAhead | undefined, label: number): void => {
      hash = (hash + this.#hashPart(part, depth - 1, pathsAtPart, label)) | 0;
    };
    if (contents.shape === 'sequence') {
      const isAnyOrder = contents.allowsAnyOrder && pathsAhead?.isAnyOrder;
      const stride = isArray(contents.items) ? 1 : ceil(contents.items.length / MAX_HASHED_BYTES);
      for (let index = 0; index < contents.items.length; index += stride) {
        if (isAnyOrder) add(readItem(contents.items, index), pathsAtItem, 0);
        else add(readItem(contents.items, index), pathsAhead?.next(index), index);
      }
    } else if (contents.shape === 'set') {
      for (const item of contents.items) add(item, pathsAtItem, 0);
    } else if (contents.shape === 'map') {
      for (const [key, entry] of contents.entries) {
        if (!pathsAhead?.next(key)?.isIgnored) {
          add(entry, pathsAhead?.next(key), this.#hashPart(key, depth - 1, pathsAtItem, 0));
        }
      }
    } else {
      for (const key of contents.keys) {
        const field = read(value, key);
        if (field !== undefined || !this.settings.isByData) {
          add(field, pathsAhead?.next(key), this.#idOf(key));
        }
      }
    }
    return hash;
  }

  #idOf(value: unknown): number {
    if (typeof value === 'number' && (value | 0) === value) return mix(value, 0);
    let id = this.#ids.get(value);
    if (id === undefined) this.#ids.set(value, (id = this.#ids.size));
    return id;
  }

  #unhashable(value: object): number {
    this.notes.needsFullSearch = true;
    return this.#idOf(value);
  }
}

function mix(one: number, other: number): number {
  let hash = imul(one + 0x9e3779b9, 0x85ebca6b);
  hash = imul(hash ^ (hash >>> 15) ^ other, 0xc2b2ae35);
  return imul(hash ^ (hash >>> 13), 0x27d4eb2f) >> 1;
}
