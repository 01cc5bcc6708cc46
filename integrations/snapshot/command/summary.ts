// What the command prints at its end: each change as a diff, and then what needs the user's attention.
import { relative } from 'node:path';
import * as util from 'node:util';
import { diffArrays } from 'diff';
import MagicString from 'magic-string';
import { plural } from '../../../src/description/text';
import type { Written } from '../source/find-edits';
import { endOfLine, startOfLine } from '../source/parse';
import { lineOf } from '../source/snapshot-calls';
import type { SnapshotFile } from '../source/snapshot-file';
import type { Project } from './project';

/** How many unchanged lines are shown on each side of a change. */
const CONTEXT = 2;

export function summaryOf(
  { folder, files, refused }: Project,
  isDryRun: boolean,
): { text: string; leftCount: number } {
  const [diffs, unsteady, unconfirmed, left]: string[][] = [[], [], [], []];
  const nameOf = (path: string): string => relative(folder, path);
  const sorted = [...files.values()].sort((one, other) => (one.path < other.path ? -1 : 1));
  for (const file of sorted) {
    const { version } = file;
    const name = nameOf(file.path);
    const placeOf = (index: number): string =>
      `${name}:${lineOf((isDryRun ? version.first : version).calls[index])}`;
    if (version.imports.length > 0) diffs.push(diffText(name, ...importLines(version)));
    const indexes = [...version.writes.keys()].sort((one, other) => one - other);
    for (const group of sharingLines(version, indexes)) {
      diffs.push(diffText(placeOf(group[0]), linesOf(version.first, group), linesOf(version, group)));
    }
    for (const index of indexes) {
      const { unsteadyParts } = version.writes.get(index) as Written;
      unsteady.push(...unsteadyParts.map((part) => `${placeOf(index)} ${part}`));
      if (!isDryRun && file.unconfirmed.has(index)) unconfirmed.push(placeOf(index));
    }
    left.push(...file.left.map(({ line, reason }) => `${name}:${line}, because ${reason}.`));
  }
  for (const [path, snapshots] of refused) {
    left.push(...snapshots.map(({ line, reason }) => `${nameOf(path)}:${line}, because ${reason}.`));
  }

  const changed = sorted.map(({ version }) => version.writes.size).filter((size) => size > 0);
  const count = plural(
    changed.reduce((sum, size) => sum + size, 0),
    'snapshot',
  );
  const total = `${isDryRun ? 'Would write' : 'Wrote'} ${count}${changed.length > 0 ? ` in ${plural(changed.length, 'file')}` : ''}${left.length > 0 ? `, and left ${left.length}` : ''}.`;
  const sections = [
    ...diffs,
    total,
    listed('These parts differed from run to run, and became matchers:', unsteady),
    listed('No later run has confirmed these writes:', unconfirmed),
    listed('These snapshots were left:', left),
  ];
  return { text: sections.filter(Boolean).join('\n\n'), leftCount: left.length };
}

function listed(heading: string, lines: readonly string[]): string {
  return lines.length > 0 ? [heading, ...lines].join('\n  ') : '';
}

/** Groups the calls that have a line in common, so that they share a diff. */
function sharingLines({ source: { text }, calls }: SnapshotFile, indexes: readonly number[]): number[][] {
  const groups: number[][] = [];
  let endOfLast = -1;
  for (const index of indexes) {
    if (calls[index].start > endOfLast) groups.push([]);
    groups[groups.length - 1].push(index);
    endOfLast = endOfLine(text, calls[index].end);
  }
  return groups;
}

function linesOf({ source: { text }, calls }: SnapshotFile, group: readonly number[]): string {
  const [first, last] = [calls[group[0]], calls[group[group.length - 1]]];
  return text.slice(startOfLine(text, first.start), endOfLine(text, last.end));
}

/** The lines that the new imports are on, before and after. */
function importLines({ first, imports }: SnapshotFile): [before: string, after: string] {
  const { text } = first.source;
  const offsets = imports.map(({ offset }) => offset);
  const start = startOfLine(text, Math.min(...offsets));
  const before = text.slice(start, endOfLine(text, Math.max(...offsets)));
  const after = new MagicString(before, { offset: -start });
  for (const { offset, code } of imports) after.appendLeft(offset, code);
  return [before, after.toString()];
}

function diffText(heading: string, before: string, after: string): string {
  const runs = diffArrays(before.split(/\r?\n/), after.split(/\r?\n/));
  const lines = runs.flatMap(({ value, added, removed }, index) => {
    if (added || removed) {
      return value.map((line) => styled(added ? 'green' : 'red', `${added ? '+' : '-'} ${line}`));
    }
    const [head, tail] = [index > 0 ? CONTEXT : 0, index < runs.length - 1 ? CONTEXT : 0];
    const shown =
      value.length > head + tail + 1
        ? [...value.slice(0, head), '…', ...value.slice(value.length - tail)]
        : value;
    return shown.map((line) => `  ${line}`);
  });
  return [styled('bold', heading), ...lines].join('\n');
}

function styled(style: 'green' | 'red' | 'bold', text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? util.styleText(style, text) : text;
}
