import { displayNameOf } from '../../value/handlers';
import { MISSING } from '../../value/read';
import { breakLines } from '../drawing/break-lines';
import { pathText, type Step, stepText } from '../findings/path';
import { type Phrase, textOf } from '../phrase';
import { commonPrefix } from '../printing/contrast';
import { literal } from '../printing/printer';
import { valueWidth, windowWidth } from '../settings';
import { clip, escape, escapesMayMislead, quote } from '../text';
import type { ComparedValue, ComparedValues } from './compared';
import { type Listing, listingOf } from './listing';

/** Two texts for an editor's diff. They differ only where the compared values do. */
export interface Sides {
  readonly actual: string;
  readonly expected: string;
}

/** Some lines of each side. A value that one side lacks has no lines there. */
type Block = Record<keyof Sides, string[]>;

/** How much of the equal parts is shown: up to how many parts of an object are all listed, and how wide each may be. */
interface Detail {
  readonly allPartsUpTo: number;
  readonly width: number;
}

/** How many equal parts are shown on each side of a difference, in an object with too many parts. */
const NEIGHBOURS = 1;

export function sidesOf(compared: ComparedValues | undefined): Sides | undefined {
  const differing = compared?.roots.filter(hasDifference) ?? [];
  if (differing.length === 0) return undefined;
  const limit = valueWidth();
  const sidesWith = (detail: Detail): Sides => {
    const label = (root: ComparedValue): string => (differing.length > 1 ? `${pathText(root.path)}: ` : '');
    const blocks = differing.map((root) => blockOf(root, label(root), detail));
    const sideText = (side: keyof Sides): string => blocks.flatMap((block) => block[side]).join('\n');
    return { actual: sideText('actual'), expected: sideText('expected') };
  };
  let sides = sidesWith({ allPartsUpTo: 50, width: limit / 4 });
  if (Math.max(sides.actual.length, sides.expected.length) > limit) {
    sides = sidesWith({ allPartsUpTo: 0, width: windowWidth() / 2 });
  }
  const [actual, expected] = [clip(sides.actual, limit), clip(sides.expected, limit)];
  return actual === expected ? undefined : { actual, expected };
}

function hasDifference(value: ComparedValue): boolean {
  return value.whole !== undefined || value.parts.some(hasDifference);
}

/** `label` comes before the value, as a key does. */
function blockOf(value: ComparedValue, label: string, detail: Detail): Block {
  if (value.whole) return wholeBlock(value.actual, value.whole.expected, label);
  const object = value.actual as object;
  const listing = listingOf(object, value.pattern);
  const inner = partBlocks(listing, value.parts.filter(hasDifference), detail);
  const [open, close] = listing.isSequence ? '[]' : '{}';
  const name = displayNameOf(object).replace(/^Array$/, '');
  const linesOf = (side: keyof Sides): string[] => [
    `${label}${name && `${escape(name)} `}${open}`,
    ...inner.flatMap((block) =>
      block[side].map((line, index, all) => `  ${line}${index === all.length - 1 ? ',' : ''}`),
    ),
    close,
  ];
  return { actual: linesOf('actual'), expected: linesOf('expected') };
}

function wholeBlock(actual: unknown, expected: unknown, label: string): Block {
  const room = valueWidth() / 2;
  if (typeof actual === 'string' && typeof expected === 'string') {
    // A long text starts shortly before its first difference.
    const start =
      Math.max(actual.length, expected.length) > room
        ? Math.max(commonPrefix(actual, expected) - room / 4, 0)
        : 0;
    const hasLines = label === '' && (actual + expected).includes('\n');
    const linesIn = (text: string): string[] => text.slice(start, start + room).split('\n');
    const backslash = hasLines && escapesMayMislead([actual, expected].flatMap(linesIn)) ? '\\\\' : '\\';
    const textLines = (text: string): string[] =>
      hasLines
        ? linesIn(text).map((line) => escape(line.replaceAll('\\', backslash)))
        : [label + quote(text, room, start)];
    return { actual: textLines(actual), expected: textLines(expected) };
  }
  const linesOf = (value: unknown): string[] =>
    value === MISSING ? [] : valueLines(label, literal(value, room));
  return { actual: linesOf(actual), expected: linesOf(expected) };
}

function valueLines(label: string, printed: Phrase): string[] {
  return (label + textOf(breakLines(printed, Infinity))).split('\n');
}

/** The parts of the actual object, with those that differ put in their places. */
function partBlocks(listing: Listing, differing: readonly ComparedValue[], detail: Detail): Block[] {
  const blocks: Block[] = [];
  const addEqual = (lines: string[]): number => blocks.push({ actual: lines, expected: lines });
  let next = 0;
  const addEqualUpTo = (end: number): void => {
    const skipFrom = next === 0 ? 0 : next + NEIGHBOURS;
    const skipTo = end === listing.count ? end : end - NEIGHBOURS;
    for (; next < end; next++) {
      if (listing.count > detail.allPartsUpTo && next === skipFrom && skipTo > skipFrom) {
        addEqual([`… ${skipTo - skipFrom} more`]);
        next = skipTo - 1;
      } else addEqual(valueLines(listing.labelAt(next), listing.printAt(next, detail.width)));
    }
  };
  for (const { part, index, label } of placesOf(listing, differing)) {
    addEqualUpTo(index ?? listing.count);
    blocks.push(blockOf(part, label, detail));
    if (index !== undefined && part.actual !== MISSING) next = Math.max(next, index + 1);
  }
  addEqualUpTo(listing.count);
  return blocks;
}

/** Where each differing part goes among the actual parts. A part without an index goes at the end. */
function placesOf(
  listing: Listing,
  differing: readonly ComparedValue[],
): { part: ComparedValue; index: number | undefined; label: string }[] {
  // A missing item's step is its index in the expected list, which earlier insertions and removals have shifted.
  let shift = 0;
  const places = differing.map((part) => {
    const step = part.path?.step as Step;
    if (typeof step === 'number') {
      const index = Math.max(Math.min(part.actual === MISSING ? step + shift : step, listing.count), 0);
      shift += Number(part.whole?.expected === MISSING) - Number(part.actual === MISSING);
      return { part, index, label: '' };
    }
    const index = listing.indexOf(step);
    return { part, index, label: index === undefined ? labelOf(step) : listing.labelAt(index) };
  });
  return places.sort((one, other) => (one.index ?? Infinity) - (other.index ?? Infinity) || 0);
}

/** The label of a part that the actual value does not list, such as a missing field or a missing entry of a Map. */
function labelOf(step: Step): string {
  if (typeof step === 'function' && 'keyText' in step) return `${step.keyText()} => `;
  return `${stepText(step).replace(/^\./, '')}: `;
}
