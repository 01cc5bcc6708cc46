import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { type ExpectedText, searchableTextOf } from '../shared/arguments';
import { phrase, shown } from '../shared/phrase';
import { decidingReading } from '../shared/readings';
import { briefly, compressed } from './briefly';
import { textInField } from './controls';
import { nodeMatcher } from './element-matcher';
import { type DomNode, isElement, native, tagOf, TEXT } from './nodes';

/**
 * Matches a node by its text content, with the ends trimmed and each run of white space made one space. The text
 * that an open shadow root shows counts too. The text of a `<style>`, as in an icon, may be left out. That of a `<script>` always counts.
 *
 * @param text - The whole text, a RegExp that searches, or a matcher.
 * @example
 * ```ts
 * document.body.innerHTML = '<p> 2 items\n left </p>';
 * assertThat(document.querySelector('p'), hasText('2 items left'));
 * assertThat(document.querySelector('p'), hasText('2 items')); // fails: was <p>…</p> (text) was "2 items left", expected "2 items"
 * ```
 */
export const hasText = factory(
  { name: 'hasText', required: ['text'] },
  (text: ExpectedText): Matcher<DomNode> => {
    const plain = typeof text === 'string' ? compressed(text) : undefined;
    const matcher = searchableTextOf('hasText', plain ?? text);
    return nodeMatcher(
      () => phrase`an element whose text is ${shown(matcher)}`,
      (node, check) => {
        const root = (native(node) as Partial<Document>).documentElement ?? node;
        const content = native(root).textContent ?? '';
        const inField = compressed(textInField(node));
        if (inField && decidingReading(matcher, compressed(content), inField) !== compressed(content)) {
          return check.cannotJudge(phrase`holds ${shown(inField)} as its value: use hasFormValue(…)`);
        }
        const withoutStyles = shownText(root, (style) => style !== root);
        const withStyles = [content, shownText(root, (style) => style.getRootNode() !== style.ownerDocument)];
        // Any other matcher that accepts the empty text says that something is absent, and must see the styles too.
        const readings = [...(plain === '' ? [] : withStyles), withoutStyles].flatMap((one) => [
          compressed(one),
          withSpecialSpaces(one),
        ]);
        // If a plain string is only a part of some reading, that reading must be judged, so that it is in doubt.
        const usual = readings.find((reading) => reading.includes(plain ?? '')) ?? readings[0];
        // The difference shows the text, so the element is shown without it.
        check.found(() => `was ${briefly(node, 0)}`);
        return check.feature('text', decidingReading(matcher, usual, ...readings), matcher);
      },
    );
  },
);

/** Compresses only the usual white space. An expected price from `Intl` may have a no-break space in it. */
function withSpecialSpaces(text: string): string {
  return text.replace(/[ \t\n\r\f]+/g, ' ').trim();
}

/** The text as it is shown: a host gives that of its shadow root, and a slot that of the nodes assigned to it. */
function shownText(node: Node, isLeftOut: (style: Node) => boolean): string {
  const { nodeType, nodeValue, childNodes, shadowRoot } = native(node as Element);
  if (nodeType === TEXT) return nodeValue ?? '';
  const tag = isElement(node) ? tagOf(node) : '';
  if (tag === 'style' && isLeftOut(node)) return '';
  const assigned = tag === 'slot' ? ((node as HTMLSlotElement).assignedNodes?.() ?? []) : [];
  const children = assigned.length > 0 ? assigned : [...(shadowRoot?.childNodes ?? childNodes)];
  return children.map((child) => shownText(child, isLeftOut)).join('');
}
