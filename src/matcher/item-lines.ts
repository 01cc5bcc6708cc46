// How a message shows the items of a collection, or the calls of a spy, if their number is what failed.
import { holdsLines, LINE_WIDTH } from '../description/drawing/break-lines';
import { forMessage } from '../description/drawing/for-message';
import { type Path, pathText } from '../description/findings/path';
import { choice, group, lengthOf, type Phrase, phrase, textOf } from '../description/phrase';
import { cutToLine, fitsOneLine } from '../description/printing/one-line';
import { showActual } from '../description/printing/print';
import { settings } from '../description/settings';
import { partition } from '../equality/pairing/partition';
import { MATCH } from '../equality/verdict';
import { call } from '../shared/call';
import { MISSING, readItem } from '../value/read';
import { BETWEEN_VALUES, equal } from './equal-values';
import { pathToFirstLeaf } from './equality-hints';

/** How many items are searched for repeats, and with how many likely equals each is compared. */
const MAX_SEARCHED = 10_000;
const MAX_COMPARED = 20;

export interface ItemNames {
  /** What stands before an item on its line. */
  readonly label: (index: number) => string;
  /** How another line points at it. */
  readonly name: (index: number) => string;
}

const BY_INDEX: ItemNames = { label: (index) => `[${index}]`, name: (index) => `[${index}]` };

/** Whether a message would lay a printed value out over several lines. */
export function takesLines(printed: Phrase): boolean {
  const shown = forMessage(printed);
  return lengthOf(shown) > LINE_WIDTH || holdsLines(shown);
}

/** Words and then the items. A message gives each item a line if they do not fit on one. */
export function withItems(words: Phrase, items: readonly unknown[]): Phrase {
  const printed = showActual(items);
  const plain = phrase`${words} ${printed}`;
  return takesLines(printed) ? choice(plain, phrase`${words}${itemLines(items)}`) : plain;
}

/** One line for each of the first items, which says if it repeats an earlier one. */
export function itemLines(items: ArrayLike<unknown>, { label, name }: ItemNames = BY_INDEX): Phrase {
  const repeats = repeatsIn(items);
  const count = Math.min(items.length, settings.maxDifferences);
  const printed = Array.from({ length: count }, (_, index) => showActual(readItem(items, index)));
  // A heading whose items are all in view spares the differences below it their lines of context.
  const areAllInView = count === items.length && printed.every(fitsOneLine);
  const shown = areAllInView ? printed : printed.map(cutToLine);
  const lines = shown.map((line, index) => {
    const original = repeats.get(index);
    if (original !== undefined) return phrase`${label(index)} the same as ${name(original)}`;
    const lookAlike = shown.findIndex((other) => textOf(other) === textOf(line));
    if (lookAlike === index) return phrase`${label(index)} ${line}`;
    return phrase`${label(index)} like ${name(lookAlike)}, but ${firstDifference(readItem(items, index), readItem(items, lookAlike))}`;
  });
  const hidden = [...repeats].filter(([index]) => index >= count).sort((one, other) => one[0] - other[0]);
  const more = hidden.length > 1 ? `, and ${hidden.length - 1} more are repeats` : '';
  const note =
    hidden.length > 0 ? `, of which ${name(hidden[0][0])} is the same as ${name(hidden[0][1])}${more}` : '';
  return withRest(lines, items.length, note);
}

/** Lines under a heading, and a count of those that were left out of `total`. */
export function withRest(lines: readonly Phrase[], total: number, note = ''): Phrase {
  const rest = total > lines.length ? [`… and ${total - lines.length} more${note}`] : [];
  return group([...lines, ...rest].map((line) => phrase`\n  ${line}`));
}

/** For the index of each item that equals an earlier one, the index of that one. */
function repeatsIn(items: ArrayLike<unknown>): Map<number, number> {
  const values = Array.from({ length: Math.min(items.length, MAX_SEARCHED) }, (_, index) =>
    readItem(items, index),
  );
  const repeats = new Map<number, number>();
  // Nobody asked for this comparison, so an error in it only ends the search.
  call(() => {
    for (const indexes of partition(values, BETWEEN_VALUES, 1).groups) {
      const distinct: number[] = [];
      for (const index of indexes) {
        const first = distinct.find(
          (earlier) => equal(values[index], values[earlier], BETWEEN_VALUES).verdict === MATCH,
        );
        if (first !== undefined) repeats.set(index, first);
        else if (distinct.length < MAX_COMPARED) distinct.push(index);
      }
    }
  });
  return repeats;
}

/** What tells an item from another whose line is the same. */
function firstDifference(item: unknown, other: unknown): Phrase {
  const comparison = call(() => equal(item, other, BETWEEN_VALUES).difference);
  const trail = comparison.threw || !comparison.value ? [] : [...pathToFirstLeaf(comparison.value)];
  let path: Path | undefined;
  for (const at of trail) {
    const index = at.parts && at.found?.keys().next().value;
    const step = index === undefined ? undefined : at.parts?.step(index);
    if (step !== undefined) path = { parent: path, step };
  }
  if (!path) return 'not equal to it';
  const { actual } = trail[trail.length - 1];
  return phrase`${pathText(path)} is ${actual === MISSING ? 'missing' : cutToLine(showActual(actual))}`;
}
