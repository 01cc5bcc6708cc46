import { areIdentical } from '../value/read';

// All that a failure says is a tree of these nodes. They hold only text, and never a user's value. Each node has its
// `text`, which is the node on one line and without colour, as a `StringDescription` gives it.

/** A plain string is words, which the layout leaves as they are. */
export type Phrase =
  string | Group | Value | PathNode | Diff | Choice | PrintedString | PrintedList | Clipped;

/** A phrase that is made only if it will be shown. */
export type LazyPhrase = () => Phrase;

/**
 * Whose side something is on. Context is shown only so that the reader knows where a difference is. `changed` marks the
 * characters that differ, inside something that has one of the other roles.
 */
export type Role = 'actual' | 'expected' | 'context' | 'changed';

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

/**
 * Two forms of one thing. Users' tests compare what `describeTo` and `describeMismatch` write, so those keep the plain
 * form. The message of a failure has the form that is easier to see.
 */
export interface Choice {
  readonly kind: 'choice';
  readonly text: string;
  readonly plain: Phrase;
  readonly inMessage: Phrase;
}

// The printer makes the next three, inside a value. They tell the layout where it may cut the value or break its line.

export interface PrintedString {
  readonly kind: 'string';
  readonly text: string;
  /** The characters that were printed, without any escapes. */
  readonly characters: string;
  /** How many characters the whole string has. */
  readonly fullLength: number;
  /** The quote mark. The markup of a DOM node has none. */
  readonly mark: string;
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

export function choice(plain: Phrase, inMessage: Phrase): Choice {
  return { kind: 'choice', text: textOf(plain), plain, inMessage };
}

export function diffNode(lines: readonly DiffLine[]): Diff {
  return { kind: 'diff', text: textOf(linesOfDiff(lines)), lines };
}

const ROLE_OF_SIGN = { '-': 'expected', '+': 'actual', ' ': 'context' } as const;

/** A diff as it is drawn. */
export function linesOfDiff(lines: readonly DiffLine[]): Phrase {
  return group(lines.flatMap((line) => ['\n  ', lineOfDiff(line)]));
}

/** Each line has the role of its side. */
export function lineOfDiff({ sign, content }: DiffLine): Phrase {
  return group(content === '' ? [sign.trim()] : [sign, ' ', content], ROLE_OF_SIGN[sign]);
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

/** A group or a value with each of its parts changed. If no part changes, it is not copied. */
export function withParts(node: Group | Value, change: (part: Phrase) => Phrase): Phrase {
  const before = node.kind === 'value' ? [node.printed] : node.parts;
  const after = before.map((part) => change(part));
  if (areIdentical(before, after)) return node;
  return node.kind === 'value' ? valueNode(after[0], node.role) : group(after, node.role);
}

/** Whether a phrase, or any part of it outside a printed value, passes a test. */
export function hasNode(node: Phrase, test: (node: Exclude<Phrase, string>) => boolean): boolean {
  if (typeof node === 'string') return false;
  if (test(node)) return true;
  if (node.kind === 'choice') return hasNode(node.inMessage, test);
  return node.kind === 'group' && node.parts.some((part) => hasNode(part, test));
}

/** Whether a phrase says anything of what was expected. */
export function showsExpected(node: Phrase): boolean {
  return hasNode(node, (part) => part.kind === 'diff' || ('role' in part && part.role === 'expected'));
}

/** Whether a phrase shows an actual object or list with its parts. */
export function showsActualParts(node: Phrase): boolean {
  const isList = (part: Exclude<Phrase, string>): boolean => part.kind === 'list';
  return hasNode(
    node,
    (part) => part.kind === 'value' && part.role === 'actual' && hasNode(part.printed, isList),
  );
}

/** Two phrases with a separator between them. If a message draws the first in lines, the second starts a new line there. */
export function continued(first: Phrase, separator: string, second: Phrase): Phrase {
  const hasLines = hasNode(first, (part) => part.kind === 'choice' && textOf(part.inMessage).includes('\n'));
  return group([first, hasLines ? choice(separator, '\n') : separator, second]);
}
