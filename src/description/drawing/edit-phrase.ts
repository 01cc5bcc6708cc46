import {
  type Diff,
  group,
  type Group,
  lengthOf,
  linesOfDiff,
  listNode,
  type Phrase,
  textOf,
  type Value,
  withParts,
} from '../phrase';
import { clipPoint, tidy } from '../text';

// Changes to the text of a phrase that keep the role of each part.

/** Makes a user's own words safe for a terminal. The printer has done so for the values. */
export function tidyPhrase(node: Phrase): Phrase {
  return changeText(node, tidy, (text) => tidy(text) !== text);
}

/** Puts `padding` before each line but the first. */
export function indentPhrase(node: Phrase, padding: string): Phrase {
  return changeText(
    node,
    (text) => text.replaceAll('\n', `\n${padding}`),
    (text) => text.includes('\n'),
  );
}

/** Like `clip`. */
export function clipPhrase(node: Phrase, width: number): Phrase {
  if (lengthOf(node) <= width) return node;
  const { end, note } = clipPoint(textOf(node), width);
  let left = end;
  const startOf = (part: Phrase): Phrase => {
    const room = left;
    if (lengthOf(part) > room && room > 0 && hasParts(part)) return withParts(drawn(part), startOf);
    left -= lengthOf(part);
    return lengthOf(part) <= room ? part : textOf(part).slice(0, Math.max(room, 0));
  };
  return group([startOf(node), note]);
}

/** `isAffected` is asked at each level of the tree, so it must be quick. `change` gets only the leaves. */
function changeText(
  node: Phrase,
  change: (text: string) => string,
  isAffected: (text: string) => boolean,
): Phrase {
  if (!isAffected(textOf(node))) return node;
  if (hasParts(node)) return withParts(drawn(node), (part) => changeText(part, change, isAffected));
  if (typeof node === 'string' || node.kind !== 'list') return change(textOf(node));
  return listNode(
    node.brackets,
    node.items.map((item) => changeText(item, change, isAffected)),
    node.leftOut,
  );
}

function hasParts(node: Phrase): node is Group | Value | Diff {
  return typeof node !== 'string' && (node.kind === 'group' || node.kind === 'value' || node.kind === 'diff');
}

function drawn(node: Group | Value | Diff): Group | Value {
  return node.kind === 'diff' ? (linesOfDiff(node.lines) as Group) : node;
}
