// Takes one snapshot through an update with no process and no disk: its code is run, recorded, and edited.
import * as h from '../../../index';
import { changeBetween } from '../../../integrations/snapshot/recording/change';
import { treeOf } from '../../../integrations/snapshot/recording/tree';
import { Left, orLeft } from '../../../integrations/snapshot/source/left';
import { SnapshotFile } from '../../../integrations/snapshot/source/snapshot-file';

/** The arguments that some code between brackets gives. It may use any matcher, and these variables. */
export function argumentsOf(code, variables = {}) {
  const names = { ...h, ...variables };
  const used = Object.keys(names).filter((name) => code.includes(name));
  const plain = code.replace(/ as const\b/g, '');
  return new Function(...used, `return ((...args) => args)(${plain});`)(...used.map((name) => names[name]));
}

const codeOf = ({ source, calls }) => source.text.slice(calls[0].start, calls[0].end);

/** The next version of a file whose first snapshot gets `actual`. It is the same version if that snapshot matches. */
export function nextVersion(file, actual, variables?) {
  const given = argumentsOf(codeOf(file), variables);
  const change = given.length > 0 ? changeBetween(given[0], actual, undefined) : undefined;
  if (given.length > 0 && !change) return file;
  const record = JSON.parse(JSON.stringify({ event: 'differs', value: treeOf(actual), change }));
  return file.with(new Map([[0, file.rewrite(file.calls[0], record)]]));
}

/** The text of a file after one run for each value, or the reason why its snapshot was left. */
export function updatedFile(text, values, { variables = {}, path = 'a.test.ts' } = {}) {
  const file = orLeft(() =>
    values.reduce((last, value) => nextVersion(last, value, variables), SnapshotFile.parse(text, path)),
  );
  return file instanceof Left ? `LEFT: ${file.message}` : file.source.text;
}

/** As `updatedFile`, for the code between the brackets alone. */
export function updatedCode(code, values, variables?) {
  const text = updatedFile(`import { isNumber, isString } from 'hamcrest-ts';\nsnapshot(${code})`, values, {
    variables,
  });
  return text.startsWith('LEFT') ? text : text.slice(text.indexOf('\nsnapshot(') + 10, -1);
}

export const writtenFor = (value) => updatedCode('', [value]);
