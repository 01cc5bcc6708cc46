import type { Check, Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { type ExpectedText, isObjectWithKeys, textOf, wrongArgument } from '../shared/arguments';
import { phrase, shown, shownAsExpected } from '../shared/phrase';
import { compareStyle } from './compare-style';
import { elementMatcher } from './element-matcher';
import { type DomNode, native } from './nodes';
import { newElement } from './style-probe';

type Rule = readonly [property: string, value: string | Matcher<never>];

/**
 * Matches an element by its computed style. A property or value that the engine does not understand is refused.
 * It *cannot judge* a value that depends on layout, such as a percentage width: give the computed value.
 *
 * @param styles - For each property, in camel or kebab case: a value in any form that CSS allows, or a RegExp or a
 * matcher for the computed text.
 * @example
 * ```ts
 * document.body.innerHTML = '<p style="color: #f00"></p>';
 * assertThat(document.querySelector('p'), hasStyle({ color: 'red' }));
 * assertThat(document.querySelector('p'), not(hasStyle({ colour: 'red' }))); // refuses: hasStyle() needs a property that this engine knows, but got "colour".
 * ```
 */
export const hasStyle = factory(
  { name: 'hasStyle', required: ['styles'] },
  (styles: Readonly<Record<string, ExpectedText | number>>): Matcher<DomNode> => {
    if (!isObjectWithKeys(styles)) {
      throw wrongArgument('hasStyle', "some properties, as in { display: 'flex' }", styles);
    }
    const rules = Object.entries(styles).map(([key, value]): Rule => [
      key.startsWith('--') ? key : key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
      typeof value === 'string' || typeof value === 'number' ? String(value) : textOf('hasStyle', value),
    ]);
    return elementMatcher(
      () => phrase`an element with the style ${shown(styles)}`,
      (element, check) => {
        const { ownerDocument, isConnected } = native(element);
        const declarations = rules.map(([property, value]) => declare(ownerDocument, property, value));
        if (!ownerDocument.defaultView || !isConnected) {
          return check.cannotJudge('is in no document that is shown, and so has no computed style');
        }
        const answers = rules.map((rule, index) => checkRule(element, rule, declarations[index], check));
        return answers.every(Boolean);
      },
    );
  },
);

/** Has the engine parse a declaration, and refuses one that it does not understand. A matcher needs no parsing. */
function declare(document: Document, property: string, value: Rule[1]): CSSStyleDeclaration | undefined {
  if (property.startsWith('--')) return undefined;
  const { style } = newElement(document);
  const camelCase = property.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  if (!(property in style || camelCase in style)) {
    throw wrongArgument('hasStyle', 'a property that this engine knows', property);
  }
  if (typeof value !== 'string' || value === '') return undefined;
  style.setProperty(property, value);
  // jsdom removes a border that is set to `none`, so nothing is left to see.
  if (style.length > 0 || (property.startsWith('border') && value === 'none')) return style;
  style.setProperty(property, `${value}px`);
  const example = style.length > 0 ? `, with a unit as in '${value}px'` : '';
  throw wrongArgument('hasStyle', `a value for ${property} that this engine understands${example}`, value);
}

function checkRule(
  element: Element,
  [property, value]: Rule,
  declared: CSSStyleDeclaration | undefined,
  check: Check,
): boolean {
  const view = native(element).ownerDocument.defaultView as Window;
  const actual = view.getComputedStyle(element).getPropertyValue(property).trim();
  if (!declared) return check.feature(property, actual, value);
  const comparison = compareStyle(element, property, value as string, declared);
  if (comparison.verdict === 'same') return check.feature(property, actual, actual);
  if (comparison.verdict === 'unknown') {
    return check.cannotJudge(
      phrase`has the computed ${property} ${shown(actual)}, which cannot be compared with ${shownAsExpected(value)}: expect the computed value`,
    );
  }
  // Two shorthands may print alike though their parts differ.
  return check.feature(property, actual, comparison.expected === actual ? value : comparison.expected);
}
