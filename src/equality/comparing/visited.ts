import type { Difference, Scope } from '../difference';
import { Memo } from './memo';

/** How many levels are compared by recursion, which is fast. Deeper ones use a stack of their own. */
const SHALLOW = 24;

/** The pairs of objects that a comparison has met, which ends cycles and keeps shared references cheap. */
export class Visited {
  /** The pairs that the recursion is inside, each with its place, flat, up to `height`. */
  readonly #ancestors: unknown[] = [];
  #height = 0;
  #memo: Memo | undefined = undefined;

  /** Whether the recursion has gone as far as it may. Below that, the memo stands in for the ancestors. */
  get isDeep(): boolean {
    return this.#height >= SHALLOW * 3;
  }

  get isAtTop(): boolean {
    return this.#height === 0;
  }

  /** How many results were remembered in vain. */
  get undone(): number {
    return this.#memo?.undone ?? 0;
  }

  /** The point to which `undo` goes back. */
  get mark(): number {
    return this.#memo?.mark ?? 0;
  }

  enter(actual: unknown, expected: object, scope: Scope): void {
    this.#ancestors[this.#height++] = actual;
    this.#ancestors[this.#height++] = expected;
    this.#ancestors[this.#height++] = scope.place;
  }

  leave(): void {
    this.#height -= 3;
  }

  /** The result for a pair that was met before; `null` is "equal". */
  recall(actual: unknown, expected: object, scope: Scope): Difference | null | undefined {
    const ancestors = this.#ancestors;
    for (let index = 0; index < this.#height; index += 3) {
      if (
        ancestors[index] === actual &&
        ancestors[index + 1] === expected &&
        ancestors[index + 2] === scope.place
      ) {
        return null;
      }
    }
    return this.#memo?.get(actual, tagged(expected, scope), scope.derived);
  }

  remember(actual: object, expected: object, scope: Scope, result: Difference | undefined): void {
    (this.#memo ??= new Memo()).set(actual, tagged(expected, scope), scope.derived, result ?? null);
  }

  undo(mark: number): void {
    this.#memo?.undo(mark);
  }
}

export function tagged(expected: object, { place }: Scope): object {
  return place ? place.tag(expected) : expected;
}
