import { isElement, native } from './nodes';

/** How many characters are shown of an element's text, and of each attribute but `class`. */
const MAX_SHOWN = 300;

export function compressed(text: string | null): string {
  return (text ?? '').replace(/\s+/g, ' ').trim();
}

/** An element with all its attributes, and its text without the markup of its children. */
export function briefly(node: Node): string {
  if (!isElement(node)) return node.nodeName;
  const { attributes, localName, childNodes, children, textContent } = native(node);
  const attributeTexts = [...attributes].map(({ name, value }) => {
    const text = name === 'class' ? compressed(value) : shortened(compressed(value));
    return value ? ` ${name}="${text}"` : ` ${name}`;
  });
  const start = `<${localName}${attributeTexts.join('')}>`;
  if (childNodes.length === 0) return start;
  return `${start}${shortened(compressed(textContent)) || (children.length > 0 ? '…' : '')}</${localName}>`;
}

function shortened(text: string): string {
  // Spreading the text keeps a surrogate pair whole.
  return text.length > MAX_SHOWN ? `${[...text.slice(0, MAX_SHOWN + 1)].slice(0, -1).join('')}…` : text;
}
