import { isObjectLike } from '../../value/read';
import type { Scope } from '../context';
import type { Difference } from '../difference';
import { keyAt } from '../paths-ahead';
import { MISMATCH } from '../verdict';
import { PairMap } from './pair-map';

/** How many levels are compared by recursion, which is fast. Deeper levels use an explicit stack. */
const RECURSIVE_LEVELS = 24;

/** The result for a pair of objects that was met before. */
export interface KnownResult {
  /** There is none if the two objects are equal. */
  readonly difference: Difference | undefined;
}

interface CacheEntry extends KnownResult {
  readonly scope: Scope;
  isUndone: boolean;
}

const ASSUMED_EQUAL: KnownResult = { difference: undefined };

/**
 * The pairs of objects that a comparison has met. A pair that is still being compared is assumed to be equal, which
 * ends cycles. Results that rest on this assumption can be undone if the pair then turns out to differ.
 */
export class Visited {
  /** How many results were cached in vain. */
  undone = 0;
  /** The pairs that the recursion is inside. Each takes three slots: the actual, the expected and the paths ahead. */
  readonly #ancestors: unknown[] = [];
  #usedSlots = 0;
  #cache: PairMap<CacheEntry> | undefined = undefined;
  readonly #log: CacheEntry[] = [];

  /** Whether the recursion has gone as deep as it may. Below that, the cache also holds the ancestors. */
  get isDeep(): boolean {
    return this.#usedSlots >= RECURSIVE_LEVELS * 3;
  }

  get isAtTop(): boolean {
    return this.#usedSlots === 0;
  }

  /** The point to which `undo` goes back. */
  get mark(): number {
    return this.#log.length;
  }

  enter(actual: unknown, expected: object, scope: Scope): void {
    this.#ancestors[this.#usedSlots++] = actual;
    this.#ancestors[this.#usedSlots++] = expected;
    this.#ancestors[this.#usedSlots++] = scope.pathsAhead;
  }

  leave(): void {
    this.#usedSlots -= 3;
  }

  recall(actual: unknown, expected: object, scope: Scope): KnownResult | undefined {
    const ancestors = this.#ancestors;
    for (let slot = 0; slot < this.#usedSlots; slot += 3) {
      const isSamePair = ancestors[slot] === actual && ancestors[slot + 1] === expected;
      if (isSamePair && ancestors[slot + 2] === scope.pathsAhead) return ASSUMED_EQUAL;
    }
    const entry = this.#cache?.get(actual, keyAt(expected, scope.pathsAhead));
    return !entry || entry.isUndone || followsFewerGetters(entry.scope, scope) ? undefined : entry;
  }

  remember(actual: unknown, expected: object, scope: Scope, difference: Difference | undefined): void {
    if (!isObjectLike(actual)) return;
    const entry = { difference, scope, isUndone: false };
    (this.#cache ??= new PairMap()).set(actual, keyAt(expected, scope.pathsAhead), entry);
    this.#log.push(entry);
  }

  /** Forgets the results since the mark. Mismatches stay, since they hold whatever was assumed. */
  undo(mark: number): void {
    this.undone += this.mark - mark;
    for (const entry of this.#log.splice(mark)) entry.isUndone = entry.difference?.verdict !== MISMATCH;
  }
}

/** Inside a getter's result, each class on the path stops some getters. A result from there does not hold where they go on. */
function followsFewerGetters(one: Scope, other: Scope): boolean {
  if (!one.isInsideGetter) return false;
  return !other.isInsideGetter || one.classesMet.some((id) => !other.classesMet.includes(id));
}
