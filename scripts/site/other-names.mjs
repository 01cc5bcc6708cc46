// Reads from the tables of the manual what other libraries call each of our exports.
import { sectionsOf } from './manual.mjs';

/** If both give the same name, the first page wins, because it has what a person would write. */
const TABLES = ['docs/other-libraries.md', 'docs/rewrites.md'];

/** What only joins, guards or runs the matcher that a row is about. */
const WRAPPER = /^(allOf|anyOf|not|assertThat|promiseThat|having|nullValue|is(Object|Array|Number))$/;

const codeIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code);

/** The name in `.to.be.above(3)` is `above`. That in `.toEqual(expect.any(Number))` is `any`. */
function nameIn(call) {
  const inner = /^[^(]*\(expect\.(\w+)/.exec(call)?.[1];
  return inner ?? /^[\w.]*?(\w+)(\(|$)/.exec(call)?.[1];
}

function exportIn(code, ours) {
  const names = (code.match(/\w+(?=\(|$)/g) ?? []).filter((name) => ours.has(name));
  return names.find((name) => !WRAPPER.test(name)) ?? names.at(-1);
}

function namesInRow(row, ours) {
  const [, there, here] = row.split('|');
  // A row that starts with this sign warns of a name, and does not translate it.
  if (there.trim().startsWith('⚠')) return [];
  const calls = codeIn(there);
  const ourCalls = codeIn(here).filter((code) => exportIn(code, ours));
  return calls.flatMap((call, index) => {
    const code = ourCalls[ourCalls.length >= calls.length ? index : 0];
    const name = nameIn(call);
    return code && name ? { call, name, ours: exportIn(code, ours), isNegated: code.startsWith('not(') } : [];
  });
}

/** Each name of each library, once for each export that it becomes. `section` is where the manual has its row. */
export function otherNames(exportNames) {
  const ours = new Set(exportNames);
  const all = TABLES.flatMap(sectionsOf).flatMap((section) =>
    (section.body.match(/^\|.*/gm) ?? [])
      .slice(2)
      .flatMap((row) => namesInRow(row, ours))
      .map((found) => ({ ...found, section, library: section.title.replace(/^From /, '') })),
  );
  // The tables of Jest and of jest-dom overlap.
  const isRepeat = (one, other) =>
    one.name === other.name &&
    one.ours === other.ours &&
    (one.library === other.library || /^to[A-Z]/.test(one.name));
  return all.filter((one, index) => all.findIndex((other) => isRepeat(one, other)) === index);
}
