import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { refusal } from '../../src/shared/refusal';
import { type ExpectedText, optionalText, requireName } from '../shared/arguments';
import { phrase, shown } from '../shared/phrase';
import { nodeMatcher } from './element-matcher';
import { type DomNode, native } from './nodes';
import { querying } from './selectors';

// The types of result, which an emulator may not have as globals.
const [ANY, STRING, BOOLEAN, FIRST_NODE_SET] = [0, 2, 3, 4];

/**
 * Matches a node in which an XPath finds something, or is true. If a text is given, the string value of the result
 * must match it. A namespace prefix in the path is looked up on the node.
 *
 * @param path - An XPath 1.0 expression. One that is not valid is refused.
 * @param text - The whole string value, a RegExp that searches, or a matcher.
 * @example
 * ```ts
 * document.body.innerHTML = '<ul><li>Tea</li><li>Milk</li></ul>';
 * assertThat(document, hasXPath('//li[2]', 'Milk'));
 * assertThat(document, hasXPath('count(//li)', '3')); // fails: was #document (count(//li)) was "2", expected "3"
 * ```
 */
export const hasXPath = factory(
  { name: 'hasXPath', required: ['path'], optional: ['text'] },
  (path: string, ...text: [text?: ExpectedText]): Matcher<DomNode> => {
    requireName('hasXPath', 'an XPath first', path);
    const matcher = optionalText('hasXPath', text);
    return nodeMatcher(
      () => phrase`a node with ${matcher ? phrase`${shown(matcher)} at ` : ''}the XPath ${shown(path)}`,
      (node, check, tell) => {
        const document = native(node).ownerDocument ?? (node as Document);
        if (typeof document.evaluate !== 'function') {
          throw refusal('hasXPath() needs a DOM that has XPath, such as jsdom or a browser.');
        }
        const resolve = (prefix: string | null): string | null => native(node).lookupNamespaceURI(prefix);
        const ask = (type: number): XPathResult =>
          querying('hasXPath', 'XPath', path, () => document.evaluate(path, node, resolve, type, null));
        const needsTruth = !matcher || ask(ANY).resultType >= FIRST_NODE_SET;
        if (needsTruth && !ask(BOOLEAN).booleanValue) return tell(false, () => 'in which it finds nothing');
        return !matcher || check.feature(path, ask(STRING).stringValue, matcher);
      },
    );
  },
);
