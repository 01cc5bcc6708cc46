import type { Description } from '../../description/description';
import { isPhrase, lengthOf, type Phrase, type Role } from '../../description/phrase';
import { show } from '../../description/printing/printer';
import { TreeDescription } from '../../description/tree-description';
import { badArgument } from '../arguments/plain-arguments';

/**
 * A string, or a function that appends to a {@link Description} or returns a string. The function runs only if there
 * is a failure to report.
 *
 * @inline
 */
export type Wording = string | ((description: Description) => unknown);

/**
 * Lets a custom matcher run other matchers on parts of its item. Each call returns a plain boolean, and is recorded.
 * That gives a failure its paths, and makes a part that cannot be judged fail under `not` too.
 *
 * Join checks with `&&`. Alternatives and negation go inside one check, as `anyOf` and `not`.
 *
 * @example
 * ```ts
 * const isWord = defineMatcher('string', 'a word', (text, check: Check) => {
 *   return check.property('length', greaterThan(0)) && check.feature('spaces', text.split(' ').length - 1, 0);
 * });
 * assertThat('one', isWord);
 * assertThat('one two', isWord); // fails: (spaces) was <1>, expected <0>
 * ```
 */
export interface Check {
  /** Matches a value that stands for the item itself: the path gains no step. */
  that(value: unknown, expected: unknown): boolean;
  /** Matches a property of the item, as `hasProperty` does. The path gains `.key` or `[index]`. */
  property(key: PropertyKey, expected?: unknown): boolean;
  /** Matches several properties, as `hasProperties` does. It reports every difference, whereas `&&` stops at the first. */
  properties(expected: object): boolean;
  /** Matches a value that was worked out from the item. The path gains `(name)`. */
  feature(name: string, value: unknown, expected: unknown): boolean;
  /**
   * Says what was seen. It is shown only on failure, under `not` too. With a path of keys and indexes, each call adds one difference
   * there. Without a path, the last call counts, and stands in place of `was <value>` or above the differences.
   */
  found(text: Wording, ...path: PropertyKey[]): void;
  /** Says why the item cannot be judged, which fails the matcher under `not` too. */
  cannotJudge(text: Wording): false;
}

export function requireWording(caller: string, text: unknown): void {
  if (typeof text === 'string' || typeof text === 'function') return;
  throw badArgument(caller, 'a text: a string, or a function that appends to a Description', text);
}

/** `role` is that of the values that a function appends. A built-in matcher's function may return a phrase instead. */
export function phraseOf(text: Wording, role: Role): Phrase {
  if (typeof text === 'string') return text;
  const description = new TreeDescription(show, role);
  const returned = text(description);
  const appended = description.toPhrase();
  return lengthOf(appended) === 0 && isPhrase(returned) ? returned : appended;
}
