import { childrenOf, substituteOf } from '../../value/children';
import { attempt, isObjectLike, isThrown, read } from '../../value/read';
import { brandOf, typeOf } from '../../value/type-of';
import type { MatcherSupport } from '../settings';

/** How many values are searched for a matcher. An entity may lead to all that a program holds, but a test writes few. */
const MAX_SEARCHED = 2000;
/** The nodes are forgotten past this many, since getters may make new objects for every search. */
const MAX_KEPT_NODES = 200_000;

/** An object that some search has met. */
interface SearchNode {
  readonly value: object;
  readonly isMatcher: boolean;
  /** The values inside the object, once it has been opened. A primitive has no node. */
  children: readonly (SearchNode | undefined)[] | undefined;
  /** The number of the last search that met the object. */
  lastSearch: number;
}

/**
 * Finds the matchers inside expected values. In a graph of entities, the searches from all of them meet the same objects.
 * So each object is opened only once, and later searches follow its node.
 */
export class MatcherSearch {
  readonly #nodes = new Map<object, SearchNode>();
  #searches = 0;

  constructor(private readonly support: MatcherSupport) {}

  /** The matchers in an expected value, with the nearest first. */
  matchersIn(expected: object): object[] {
    if (this.#nodes.size > MAX_KEPT_NODES) this.#nodes.clear();
    const search = ++this.#searches;
    const queue = [this.#nodeOf(expected)];
    queue[0].lastSearch = search;
    const matchers: object[] = [];
    let left = MAX_SEARCHED;
    for (const node of queue) {
      if (node.isMatcher) matchers.push(node.value);
      if (node.isMatcher || left === 0) continue;
      for (const child of (node.children ??= this.#open(node.value))) {
        if (child && child.lastSearch !== search) {
          child.lastSearch = search;
          queue.push(child);
        }
        if (--left === 0) break;
      }
    }
    return matchers;
  }

  #nodeOf(value: object): SearchNode {
    let node = this.#nodes.get(value);
    if (!node) {
      const isMatcher = brandOf(value) !== 'RegExp' && this.support.isMatcher(value);
      this.#nodes.set(value, (node = { value, isMatcher, children: undefined, lastSearch: 0 }));
    }
    return node;
  }

  #open(value: object): (SearchNode | undefined)[] {
    const children: unknown[] = [];
    attempt(() => {
      // A handler's data may itself be the matcher.
      const substitute = substituteOf(value);
      for (const [key, child] of substitute ? [[undefined, substitute]] : childrenOf(value)) {
        if (children.push(isNewOfSameClass(value, key, child) ? undefined : child) === MAX_SEARCHED) return;
      }
    });
    return children.map((child) =>
      isObjectLike(child) && !isThrown(child) ? this.#nodeOf(child) : undefined,
    );
  }
}

/** A getter such as `negated` makes a new instance of its own class each time. Each search would follow it to the limit. */
function isNewOfSameClass(holder: object, key: unknown, child: unknown): boolean {
  if (!isObjectLike(child)) return false;
  const type = typeOf(holder);
  if (!type.getters.includes(key as PropertyKey) || brandOf(child) !== 'Instance') return false;
  return typeOf(child) === type && read(holder, key as PropertyKey) !== child;
}
