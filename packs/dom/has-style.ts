import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { type ExpectedText, isPattern, shown, textOf, wrongArgument } from '../shared/arguments';
import { type DomNode, elementMatcher } from './element-matcher';

/** Values that mean something else on another element. */
const RELATIVE = /[\d.](e[mx]|ch|lh|%)|inherit|unset|revert|currentcolor|var\(/i;

/**
 * Matches an element by its computed style. A property or value that the engine does not understand is refused.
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
    if (!isPattern(styles)) {
      throw wrongArgument('hasStyle', "some properties, as in { display: 'flex' }", styles);
    }
    const rules = Object.entries(styles).map(([key, value]): [string, string | Matcher<never>] => [
      key.startsWith('--') ? key : key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
      typeof value === 'string' || typeof value === 'number' ? String(value) : textOf('hasStyle', value),
    ]);
    return elementMatcher(
      () => `an element with the style ${shown(styles)}`,
      (element, check) => {
        const view = element.ownerDocument.defaultView;
        const expected = rules.map(([property, value]) => formsOf(element.ownerDocument, property, value));
        if (!view || !element.isConnected) {
          return check.cannotJudge('is in no document that is shown, and so has no computed style');
        }
        const computed = view.getComputedStyle(element);
        return rules
          .map(([property], index) => {
            const actual = computed.getPropertyValue(property).trim();
            return check.feature(
              property,
              actual,
              expected[index].includes(actual) ? actual : expected[index][0],
            );
          })
          .every(Boolean);
      },
    );
  },
);

/** The ways in which the engine may write a value, as it is computed first: `red` is also `rgb(255, 0, 0)`. */
function formsOf(document: Document, property: string, value: string | Matcher<never>): unknown[] {
  if (property.startsWith('--')) return [value];
  const probe = document.createElementNS('http://www.w3.org/1999/xhtml', 'div');
  const camel = property.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  if (!(property in probe.style || camel in probe.style)) {
    throw wrongArgument('hasStyle', 'a property that this engine knows', property);
  }
  if (typeof value !== 'string' || value === '') return [value];
  probe.style.setProperty(property, value);
  const written = probe.style.getPropertyValue(property);
  if (!written) {
    throw wrongArgument('hasStyle', `a value for ${property} that this engine understands`, value);
  }
  if (RELATIVE.test(value)) return [written];
  // A style is computed only in a document. Inside what is not displayed, it changes no layout.
  const holder = document.createElementNS('http://www.w3.org/1999/xhtml', 'div');
  holder.style.display = 'none';
  document.documentElement.appendChild(holder).append(probe);
  const computed = document.defaultView?.getComputedStyle(probe).getPropertyValue(property);
  holder.remove();
  // With no style of its own, a border or an outline is computed as 0px wide, whatever was written.
  return computed && computed !== '0px'
    ? [computed, written]
    : [written, ...(parseFloat(written) === 0 ? ['0px'] : [])];
}
