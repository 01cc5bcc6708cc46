import { hasItem, type Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { matcherOf, requireName, wrongArgument } from '../shared/arguments';
import { phrase, shown, shownAsExpected } from '../shared/phrase';
import { briefly } from './briefly';
import { elementMatcher, nodeMatcher } from './element-matcher';
import { type DomNode, isNode, native } from './nodes';

/**
 * Matches an element that a CSS selector selects.
 *
 * @param css - The selector. One that is not valid is refused.
 * @example
 * ```ts
 * document.body.innerHTML = '<ul><li></li></ul>';
 * assertThat(document.querySelector('li'), matchesSelector('ul > :first-child'));
 * assertThat(document.querySelector('li'), matchesSelector('ol > li')); // fails: was <li>
 * ```
 */
export const matchesSelector = factory(
  { name: 'matchesSelector', required: ['css'] },
  (css: string): Matcher<DomNode> => {
    requireName('matchesSelector', 'a CSS selector', css);
    return elementMatcher(
      () => phrase`an element matching ${shown(css)}`,
      (element) => {
        refuseUnknownPseudoClass('matchesSelector', css, element);
        return querying('matchesSelector', 'CSS selector', css, () => native(element).matches(css));
      },
    );
  },
);

/**
 * Matches an element, a document or a shadow root in which a CSS selector finds an element. If a matcher is given, at
 * least one of the elements that were found must match it.
 *
 * @param css - The selector. One that is not valid is refused.
 * @param expected - A matcher, or an element to equal.
 * @example
 * ```ts
 * document.body.innerHTML = '<ul><li>Tea</li></ul>';
 * assertThat(document.body, hasDescendant('li', hasText('Tea')));
 * assertThat(document.body, hasDescendant('ol')); // fails: was <body><ul><li>Tea</li></ul></body>, which has no "ol"
 * ```
 */
export const hasDescendant = factory(
  { name: 'hasDescendant', required: ['css'], optional: ['expected'] },
  (css: string, ...expected: [expected?: DomNode | Matcher<DomNode>]): Matcher<DomNode> => {
    requireName('hasDescendant', 'a CSS selector first', css);
    const matcher =
      expected.length > 0 &&
      matcherOf('hasDescendant', 'an element (for its text, use hasText)', expected[0], isNode(expected[0]));
    return nodeMatcher(
      () =>
        phrase`an element with a descendant ${shown(css)}${matcher ? phrase` that is ${shown(matcher)}` : ''}`,
      (node, check, tell) => {
        if (!('querySelectorAll' in node)) return check.cannotJudge('cannot have descendants');
        refuseUnknownPseudoClass('hasDescendant', css, node);
        const found = querying('hasDescendant', 'CSS selector', css, () => [
          ...native(node as Element).querySelectorAll(css),
        ]);
        if (found.length === 0) return tell(false, () => phrase`which has no ${shownAsExpected(css)}`);
        return matcher
          ? check.feature(css, found, hasItem(matcher))
          : tell(true, () => `which has ${briefly(found[0])}`);
      },
    );
  },
);

/** Runs a query, and refuses one that the engine cannot parse. */
export function querying<T>(caller: string, language: string, query: string, run: () => T): T {
  try {
    return run();
  } catch (cause) {
    throw Object.assign(wrongArgument(caller, `a valid ${language}`, query), { cause });
  }
}

/** The pseudo-classes that happy-dom has. It takes any other for one that matches nothing. */
const BASIC_PSEUDO_CLASS =
  /^:((first|last|only|nth|nth-last)-(child|of-type)|not|is|where|has|checked|disabled|empty|root|scope|target|focus|focus-visible|host|host-context)$/i;

function refuseUnknownPseudoClass(caller: string, css: string, node: Node): void {
  const withoutText = css.replace(/\\.|"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|\[[^\]"']*]/g, '');
  const others = withoutText.match(/:[\w-]+/g)?.filter((name) => !BASIC_PSEUDO_CLASS.test(name)) ?? [];
  if (others.length === 0) return;
  const document = native(node).ownerDocument ?? (node as Document);
  try {
    document.createElement('p').matches(':no-such-pseudo-class');
  } catch {
    // This engine refuses what it does not know, so it needs no help.
    return;
  }
  const unknown = others.find((name) => !document.querySelector(name));
  if (unknown) {
    throw wrongArgument(caller, 'a valid CSS selector with pseudo-classes that this engine knows', css);
  }
}
