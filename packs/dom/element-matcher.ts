import { type Check, defineMatcher, type Matcher, satisfies } from 'hamcrest-ts';

/** A node of any DOM. It is spelt out so that the nodes of an emulator, which have types of their own, fit too. */
export interface DomNode {
  readonly nodeType: number;
}

/** Says what was seen of an element, as words that follow it in brief, and gives the answer that it is handed. */
export type Tell = (answer: boolean, remark?: () => string) => boolean;

// Not `instanceof`, which would not know the nodes of an iframe.
export function isNode(value: unknown): value is Node {
  const node = value as Partial<Node> | null | undefined;
  try {
    return typeof node?.nodeType === 'number' && typeof node.getRootNode === 'function';
  } catch {
    // A revoked proxy, or a getter that throws: no node behaves so.
    return false;
  }
}

export function isElement(value: unknown): value is Element {
  return isNode(value) && value.nodeType === 1;
}

/** A matcher of elements, which cannot judge anything else, and whose failure starts with the element in brief. */
export function elementMatcher(
  text: () => string,
  decide: (element: Element, check: Check, tell: Tell) => boolean,
): Matcher<DomNode> {
  return matcherOfNodes(satisfies('an element', isElement), text, decide);
}

/** The same for any node, such as a document or a shadow root. */
export function nodeMatcher(
  text: () => string,
  decide: (node: Node, check: Check, tell: Tell) => boolean,
): Matcher<DomNode> {
  return matcherOfNodes(satisfies('a DOM node', isNode), text, decide);
}

function matcherOfNodes<T extends Node>(
  type: Matcher<never>,
  text: () => string,
  decide: (node: T, check: Check, tell: Tell) => boolean,
): Matcher<DomNode> {
  return defineMatcher(type, text, (node: T, check) => {
    const tell: Tell = (answer, remark) => {
      check.found(() => `was ${briefly(node)}${remark ? `, ${remark()}` : ''}`);
      return answer;
    };
    tell(false);
    return decide(node, check, tell);
  });
}

export function compressed(text: string | null): string {
  return (text ?? '').replace(/\s+/g, ' ').trim();
}

/** How many characters are shown of an element's text, and of each attribute but `class`. */
const MAX_SHOWN = 300;

/** An element with all its attributes, and its text without the markup of its children. */
export function briefly(node: Node): string {
  if (!isElement(node)) return node.nodeName;
  const attributes = [...node.attributes].map(({ name, value }) => {
    const text = name === 'class' ? compressed(value) : shortened(compressed(value));
    return value ? ` ${name}="${text}"` : ` ${name}`;
  });
  const start = `<${node.localName}${attributes.join('')}>`;
  if (!node.hasChildNodes()) return start;
  const text = shortened(compressed(node.textContent));
  return `${start}${text || (node.children.length > 0 ? '…' : '')}</${node.localName}>`;
}

function shortened(text: string): string {
  // Spreading the text keeps a surrogate pair whole.
  return text.length > MAX_SHOWN ? `${[...text.slice(0, MAX_SHOWN + 1)].slice(0, -1).join('')}…` : text;
}
