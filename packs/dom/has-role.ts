import { is, type Matcher, type ValueOrMatcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { refusal } from '../../src/shared/refusal';
import { suggestion, textOf } from '../shared/arguments';
import { phrase, printed, shown } from '../shared/phrase';
import { elementMatcher } from './element-matcher';
import type { DomNode } from './nodes';
import { knownRoles, roleOf } from './roles';

/**
 * Matches an element by its ARIA role, given or implied, as Testing Library's `getByRole` sees it. A generic
 * element, such as a `div`, has the role `null`.
 *
 * @param role - The role, or a matcher. A role that ARIA does not define is refused, unless the element has it.
 * @example
 * ```ts
 * document.body.innerHTML = '<a href="/">Home</a>';
 * assertThat(document.querySelector('a'), hasRole('link'));
 * assertThat(document.querySelector('a'), hasRole('button')); // fails: was <a href="/">Home</a> (role) was "link", expected "button"
 * ```
 */
export const hasRole = factory(
  { name: 'hasRole', required: ['role'] },
  (role: ValueOrMatcher<string | null>): Matcher<DomNode> => {
    // A role that is a part of another, as "tab" is of "tablist", gets no hint to search the text.
    const matcher = role === null || typeof role === 'string' ? is(role) : textOf('hasRole', role);
    return elementMatcher(
      () => phrase`an element whose role is ${shown(matcher)}`,
      (element, check) => {
        const found = roleOf(element);
        if (typeof role === 'string' && role !== found && !knownRoles().includes(role)) {
          throw refusal(
            `hasRole() needs an ARIA role, but got ${printed(role)}${suggestion(knownRoles(), role)}.`,
          );
        }
        return check.feature('role', found, matcher);
      },
    );
  },
);
