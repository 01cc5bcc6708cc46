// All that a failure says is a tree of these nodes. They hold only text, and never a user's value. Each node has its
// `text`, which is the node on one line and without colour, as a `StringDescription` gives it.

/** A plain string is words, which the layout leaves as they are. */
export type Phrase = string | Group | Value | PathNode | Diff | PrintedString | PrintedList | Clipped;

/** A phrase that is made only if it will be shown. */
export type LazyPhrase = () => Phrase;

/** Whose side something is on. Context is shown only so that the reader knows where a difference is. */
export type Role = 'actual' | 'expected' | 'context';

/** Several phrases in a row. A matcher's description is a group with the role `expected`. */
export interface Group {
  readonly kind: 'group';
  readonly text: string;
  readonly parts: readonly Phrase[];
  readonly role: Role | undefined;
}

export interface Value {
  readonly kind: 'value';
  readonly text: string;
  readonly printed: Phrase;
  readonly role: Role;
}

export interface PathNode {
  readonly kind: 'path';
  readonly text: string;
}

/** Lines of a text or items of a list, each on a line of its own under the words before them. */
export interface Diff {
  readonly kind: 'diff';
  readonly text: string;
  readonly lines: readonly DiffLine[];
}

export interface DiffLine {
  /** `-` is for what only the expected side has, and `+` for what only the actual side has. */
  readonly sign: '-' | '+' | ' ';
  readonly content: Phrase;
}

// The printer makes the next three, inside a value. They tell the layout where it may cut the value or break its line.

export interface PrintedString {
  readonly kind: 'string';
  readonly text: string;
  /** The characters that were printed, without any escapes. */
  readonly characters: string;
  /** How many characters the whole string has. */
  readonly fullLength: number;
}

export interface PrintedList {
  readonly kind: 'list';
  readonly text: string;
  readonly brackets: '[]' | '{}';
  readonly items: readonly Phrase[];
  /** How many more items there are. */
  readonly leftOut: number;
}

/** The description of a matcher inside a value, if it was too long for the room that was left. */
export interface Clipped {
  readonly kind: 'clipped';
  readonly text: string;
  readonly whole: Phrase;
}

export function isPhrase(value: unknown): value is Phrase {
  return typeof value === 'string' || (value instanceof Object && 'kind' in value && 'text' in value);
}

export function textOf(node: Phrase): string {
  return typeof node === 'string' ? node : node.text;
}

export function lengthOf(node: Phrase): number {
  return textOf(node).length;
}

/** The tag for a phrase: phrase`was ${showActual(value)}`. A string or a number in it is words. */
export function phrase(words: TemplateStringsArray, ...nodes: readonly (Phrase | number)[]): Phrase {
  const parts: Phrase[] = [words[0]];
  nodes.forEach((node, index) =>
    parts.push(typeof node === 'number' ? String(node) : node, words[index + 1]),
  );
  return group(parts);
}

/** Words that stand side by side are joined, and a lone part needs no group unless that gives it a role. */
export function group(nodes: readonly Phrase[], role?: Role): Phrase {
  const parts: Phrase[] = [];
  let text = '';
  for (const node of nodes) {
    const last = parts.at(-1);
    text += textOf(node);
    if (typeof node === 'string' && typeof last === 'string') parts[parts.length - 1] = last + node;
    else if (node !== '') parts.push(node);
  }
  return parts.length <= 1 && !role ? (parts[0] ?? '') : { kind: 'group', text, parts, role };
}

export function joined(nodes: readonly Phrase[], separator: string): Phrase {
  return group(nodes.flatMap((node, index) => (index > 0 ? [separator, node] : [node])));
}

export function valueNode(printed: Phrase, role: Role): Value {
  return { kind: 'value', text: textOf(printed), printed, role };
}

export function pathNode(text: string): Phrase {
  return text && { kind: 'path', text };
}

export function diffNode(lines: readonly DiffLine[]): Diff {
  return { kind: 'diff', text: textOf(linesOfDiff(lines)), lines };
}

const ROLE_OF_SIGN = { '-': 'expected', '+': 'actual', ' ': 'context' } as const;

/** A diff as it is drawn. Each line has the role of its side. */
export function linesOfDiff(lines: readonly DiffLine[]): Phrase {
  return group(
    lines.flatMap(({ sign, content }) => [
      '\n  ',
      group(content === '' ? [sign.trim()] : [sign, ' ', content], ROLE_OF_SIGN[sign]),
    ]),
  );
}

export function listNode(brackets: '[]' | '{}', items: readonly Phrase[], leftOut: number): PrintedList {
  const inner = withCountOfRest(items, leftOut).map(textOf).join(', ');
  const text = inner === '' ? brackets : brackets === '[]' ? `[${inner}]` : `{ ${inner} }`;
  return { kind: 'list', text, brackets, items, leftOut };
}

/** The items of a list, and after them a note on those that were left out. */
export function withCountOfRest(items: readonly Phrase[], leftOut: number): readonly Phrase[] {
  return leftOut === 0 ? items : [...items, items.length > 0 ? `… ${leftOut} more` : '…'];
}

/** A copy of a group or a value, with each of its parts changed. */
export function withParts(node: Group | Value, change: (part: Phrase) => Phrase): Phrase {
  return node.kind === 'value'
    ? valueNode(change(node.printed), node.role)
    : group(node.parts.map(change), node.role);
}

/** Whether a phrase says anything of what was expected. */
export function showsExpected(node: Phrase): boolean {
  if (typeof node === 'string') return false;
  if (node.kind === 'diff' || ('role' in node && node.role === 'expected')) return true;
  return node.kind === 'group' && node.parts.some(showsExpected);
}
