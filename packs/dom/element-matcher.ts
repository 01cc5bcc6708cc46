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

/** Its first few attributes, and the start of its text. */
export function briefly(node: Node): string {
  const short = (text: string): string =>
    text.length > 40 ? `${[...text.slice(0, 80)].slice(0, 39).join('')}…` : text;
  if (!isElement(node)) return node.nodeName;
  const all = [...node.attributes].map(
    ({ name, value }) => ` ${name}${value ? `="${short(compressed(value))}"` : ''}`,
  );
  const start = `<${node.localName}${all.slice(0, 4).join('')}${all.length > 4 ? ' …' : ''}>`;
  if (!node.hasChildNodes()) return start;
  return `${start}${node.children.length > 0 ? '…' : short(compressed(node.textContent))}</${node.localName}>`;
}
