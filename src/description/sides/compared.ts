import type { Path } from '../findings/path';

/** How many objects and differences are noted. An editor's diff has no room for more. */
const MAX_NOTED = 500;
const MAX_DEPTH = 20;

/** An object in which a comparison found differences, or one of those differences. */
export interface ComparedValue {
  readonly path: Path | undefined;
  /** `MISSING` if only the expected side has the value. */
  actual: unknown;
  /** It is set if only the keys of this pattern were compared, as by `hasDeepProperties`. */
  pattern?: object;
  /** It is set only for a value that differs as a whole. */
  whole?: { readonly expected: unknown };
  readonly parts: ComparedValue[];
}

/** Notes what an explanation of equality visits, so that an editor can show the two values side by side. */
export class ComparedValues {
  readonly roots: ComparedValue[] = [];
  readonly #byPath = new Map<Path | undefined, ComparedValue>();

  /** A later object at the same path replaces an earlier one, as the data from a handler does. */
  noteObject(path: Path | undefined, actual: object, pattern: object | undefined): void {
    const value = depthOf(path) <= MAX_DEPTH ? this.#note(path, actual) : undefined;
    if (value) value.pattern = pattern;
  }

  noteDifference(path: Path | undefined, actual: unknown, expected: unknown): void {
    const value = this.#note(path, actual);
    if (value) value.whole = { expected };
  }

  #note(path: Path | undefined, actual: unknown): ComparedValue | undefined {
    const known = this.#byPath.get(path);
    if (known) return known.whole ? undefined : Object.assign(known, { actual });
    if (this.#byPath.size >= MAX_NOTED) return undefined;
    const parent = path && this.#byPath.get(path.parent);
    const value = { path, actual, parts: [] };
    this.#byPath.set(path, value);
    (parent?.parts ?? this.roots).push(value);
    return value;
  }
}

/** How many steps a path has, counted no further than is needed. */
function depthOf(path: Path | undefined): number {
  let length = 0;
  for (let at = path; at && length <= MAX_DEPTH; at = at.parent) length++;
  return length;
}
