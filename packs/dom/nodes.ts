/** A node of any DOM. It is spelt out so that the nodes of an emulator, which have types of their own, fit too. */
export interface DomNode {
  readonly nodeType: number;
}

export const [ELEMENT, TEXT, COMMENT] = [1, 3, 8];

/**
 * Gives the DOM's own members of a node. A form hides them behind its fields: with `<input name="elements">` inside,
 * `form.elements` is that input. Use this wherever the node may be a form.
 */
export function native<T extends Node>(node: T): T {
  if (Object.prototype.toString.call(node) !== '[object HTMLFormElement]') return node;
  return new Proxy({} as T, {
    get(_target, key) {
      const member: unknown = Reflect.get(Object.getPrototypeOf(node) as object, key, node);
      return typeof member === 'function' ? (member.bind(node) as unknown) : member;
    },
  });
}

// `instanceof` would not know the nodes of an iframe.
export function isNode(value: unknown): value is Node {
  try {
    const node = native(value as Node) as Partial<Node> | null | undefined;
    return typeof node?.nodeType === 'number' && typeof node.getRootNode === 'function';
  } catch {
    // A revoked Proxy or a getter threw, which never happens with a node.
    return false;
  }
}

export function isElement(value: unknown): value is Element {
  return isNode(value) && native(value).nodeType === ELEMENT;
}

export function tagOf(element: Element): string {
  return native(element).localName;
}

export function firstChild(parent: Element, tag: string): Element | undefined {
  return [...native(parent).children].find((child) => tagOf(child) === tag);
}

/** Whether a browser has laid out the element's document. An emulator never does. */
export function isInLaidOutDocument(element: Element): boolean {
  const { width, height } = native(element).ownerDocument.documentElement.getBoundingClientRect();
  return width > 0 || height > 0;
}
