import type { Difference, Scope } from '../difference';
import { Memo } from './memo';

/** How many levels are compared by recursion, which is fast. Deeper ones use a stack of their own. */
const SHALLOW = 24;

/** The pairs of objects that a comparison has met, which ends cycles and keeps shared references cheap. */
export class Visited {
  /** The pairs that the recursion is inside, flat, up to `height`. */
  readonly #ancestors: unknown[] = [];
  #height = 0;
  #memo: Memo | undefined = undefined;

  /** Whether the recursion has gone as far as it may. Below that, the memo stands in for the ancestors. */
  get isDeep(): boolean {
    return this.#height >= SHALLOW * 2;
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
    this.#ancestors[this.#height++] = tagged(expected, scope);
  }

  leave(): void {
    this.#height -= 2;
  }

  /** The result for a pair that was met before; `null` is "equal". */
  recall(actual: unknown, expected: object, scope: Scope): Difference | null | undefined {
    const ancestors = this.#ancestors;
    const tag = tagged(expected, scope);
    for (let index = 0; index < this.#height; index += 2) {
      if (ancestors[index] === actual && ancestors[index + 1] === tag) return null;
    }
    return this.#memo?.get(actual, tag, scope.derived);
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
