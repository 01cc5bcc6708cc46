import { COMMENT, isElement, native, TEXT } from './nodes';

/** About how many characters are shown of what is inside an element, and of each attribute but `class`. */
const MAX_SHOWN = 300;
const VOID_ELEMENT = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

export function compressed(text: string | null): string {
  return (text ?? '').replace(/\s+/g, ' ').trim();
}

/**
 * The markup of an element on one line, with an ellipsis for what is left out. An empty element is only its start tag.
 * With no `room`, all that is inside it is left out.
 */
export function briefly(node: Node, room = MAX_SHOWN): string {
  if (!isElement(node)) return node.nodeName;
  return native(node).childNodes.length === 0 ? startTagOf(node) : markupOf(node, room);
}

function markupOf(element: Element, room: number): string {
  const { localName, childNodes } = native(element);
  if (VOID_ELEMENT.test(localName)) return startTagOf(element);
  let inner = '';
  for (const child of childNodes) {
    // The shapes of an icon are long, and say little.
    if (inner.length >= room || localName === 'svg') {
      if (!inner.endsWith('…')) inner += '…';
      break;
    }
    inner += markupOfChild(child, room - inner.length - localName.length);
  }
  return `${startTagOf(element)}${inner.trim()}</${localName}>`;
}

function markupOfChild(child: Node, room: number): string {
  if (isElement(child)) return markupOf(child, room - startTagOf(child).length);
  const text = shortened((child.nodeValue ?? '').replace(/\s+/g, ' '), room);
  if (child.nodeType === COMMENT) return `<!--${text}-->`;
  return child.nodeType === TEXT ? text.replace(/<(?=[a-z/!])/gi, '&lt;') : text;
}

function startTagOf(element: Element): string {
  const { attributes, localName } = native(element);
  const texts = [...attributes].map(({ name, value }) => {
    const text = name === 'class' ? compressed(value) : shortened(compressed(value), MAX_SHOWN);
    return value ? ` ${name}="${text}"` : ` ${name}`;
  });
  return `<${localName}${texts.join('')}>`;
}

function shortened(text: string, room: number): string {
  // Spreading the text keeps a surrogate pair whole.
  return text.length > room ? `${[...text.slice(0, Math.max(room, 0) + 1)].slice(0, -1).join('')}…` : text;
}
