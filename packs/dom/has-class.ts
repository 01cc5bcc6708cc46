import type { Matcher } from 'hamcrest-ts';
import { type Doubt, withDoubt } from '../../src/shared/doubts';
import { variadicFactory } from '../../src/shared/factory';
import { suggestion, wrongArgument } from '../shared/arguments';
import { joined, phrase, printed, shown, shownAsExpected } from '../shared/phrase';
import { briefly } from './briefly';
import { elementMatcher } from './element-matcher';
import { type DomNode, native } from './nodes';

/**
 * Matches an element that has each of these classes. It may have other classes too.
 *
 * @param names - The classes. One string may hold several, with spaces between them.
 * @example
 * ```ts
 * document.body.innerHTML = '<p class="note urgent"></p>';
 * assertThat(document.querySelector('p'), hasClass('urgent', 'note'));
 * assertThat(document.querySelector('p'), hasClass('notes')); // fails: was <p class="note urgent">, which lacks "notes" (there is "note")
 * ```
 */
export const hasClass = variadicFactory<(...names: string[]) => Matcher<DomNode>>(
  { name: 'hasClass', rest: 'names' },
  (names) => {
    for (const name of names.length > 0 ? names : [undefined]) {
      if (typeof name !== 'string' || !/^\s*[^\s.]/.test(name)) {
        throw wrongArgument('hasClass', 'the names of classes, with no dot', name);
      }
    }
    const wanted = names.flatMap((name) => name.trim().split(/\s+/));
    const matcher = elementMatcher(
      () => phrase`an element with the class ${joined(wanted.map(shown), ' and ')}`,
      (element, _check, tell) => {
        const { classList } = native(element);
        const lacking = wanted.filter((name) => !classList.contains(name));
        return (
          lacking.length === 0 ||
          tell(
            false,
            () =>
              phrase`which lacks ${joined(
                lacking.map((name) => phrase`${shownAsExpected(name)}${suggestion(classList, name)}`),
                ' and ',
              )}`,
          )
        );
      },
    );
    return withDoubt(matcher, (element, isNegated) =>
      isNegated ? doubtAboutSome(element as Element, wanted) : undefined,
    );
  },
);

/** A negation says that the element lacks some of the classes, but it is often meant to say that it has none. */
function doubtAboutSome(element: Element, wanted: readonly string[]): Doubt | undefined {
  const found = wanted.find((name) => native(element).classList.contains(name));
  if (found === undefined) return undefined;
  const each = wanted.map((name) => `hasClass(${printed(name)})`).join(', ');
  return {
    because: phrase`${briefly(element)} has the class ${shown(found)}, though not all of them`,
    advice: `the negation passes as soon as one class is missing. To say that none is there, negate anyOf(${each}). To say that at least one is missing, negate allOf(${each}).`,
  };
}
