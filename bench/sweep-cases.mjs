import * as h from 'hamcrest-ts';
import { records, shuffled } from './workloads.cjs';

export const numbers = (n, from = 0) => Array.from({ length: n }, (_, index) => from + index);
const words = (n, stem = 'word') => numbers(n).map((index) => `${stem}${index}`);
const text = (n, stem) => words(n * 10, stem).join(' ');
const lines = (n, stem) => words(n, stem).join('\n');
const map = (n, stem) => new Map(words(n, stem).map((word, index) => [word, index]));
const object = (n, stem) => Object.fromEntries(map(n, stem));
const buried = (n, from) => numbers(n, from).map((id) => numbers(10).reduce((inner) => ({ inner }), id));
const rows = (n) => numbers(n).map((row) => numbers(128, row * 128));

class Boxed {
  #content;
  constructor(id) {
    this.#content = { id };
  }
  get content() {
    return this.#content;
  }
}

/** For a size, and 0 to pass or 1 to fail: the actual, and the arguments of the matcher that the name starts with. */
export const cases = {
  'equalTo, records': (n, wrong) => [records(n), records(n, wrong)],
  'equalTo, a Set of records': (n, wrong) => [new Set(records(n)), new Set(shuffled(records(n, wrong)))],
  'equalTo, a Map': (n, wrong) => [map(n), map(n, wrong ? 'ward' : 'word')],
  'equalTo, an object of many keys': (n, wrong) => [object(n), object(n, wrong ? 'ward' : 'word')],
  'equalTo, lines': (n, wrong) => [lines(n), lines(n, wrong ? 'ward' : 'word')],
  hasProperties: (n, wrong) => [object(n), object(n, wrong ? 'ward' : 'word')],
  hasDeepProperties: (n, wrong) => [{ list: records(n) }, { list: records(n, wrong) }],
  anyOf: (n, wrong) => [n - 1, ...numbers(n, wrong * n)],
  containsExactly: (n, wrong) => [records(n), ...records(n, wrong)],
  containsInAnyOrder: (n, wrong) => [shuffled(records(n)), ...records(n, wrong)],
  containsInRelativeOrder: (n, wrong) => [records(n), ...records(n - 1), records(n, wrong).at(-1)],
  'hasSameItemsAs, numbers': (n, wrong) => [shuffled(numbers(n)), numbers(n, wrong * n)],
  'hasSameItemsAs, with anything()': (n, wrong) => [numbers(n), [h.anything(), ...numbers(n - 1, wrong * n)]],
  'hasItems, numbers': (n, wrong) => [numbers(n), ...numbers(n, wrong * n)],
  'hasItems, records': (n, wrong) => [records(n), ...records(n, wrong)],
  'hasItems, alike for ten levels': (n, wrong) => [buried(n), ...buried(n, wrong * n)],
  'hasItem, records': (n, wrong) => [records(n), records(n, wrong).at(-1)],
  'hasItem, rows of 128 numbers': (n, wrong) => [rows(n), numbers(128, (n - 1 + wrong) * 128)],
  'everyItem, inArray of numbers': (n, wrong) => [numbers(n), h.inArray(numbers(n, wrong * n))],
  'everyItem, inArray of records': (n, wrong) => [records(n), h.inArray(records(n, wrong))],
  inArray: (n, wrong) => [records(n).at(-1), records(n, wrong)],
  hasItemCount: (n, wrong) => [numbers(n), n + wrong, h.isInteger()],
  'hasUniqueItems, records': (n, wrong) => [[...records(n), ...records(n * wrong)]],
  'hasUniqueItems, getters': (n, wrong) => [[...numbers(n), ...numbers(wrong)].map((id) => new Boxed(id))],
  hasSize: (n, wrong) => [map(n), n + wrong],
  isEmpty: (n, wrong) => [map(n * wrong)],
  isSorted: (n, wrong) => [wrong ? shuffled(numbers(n)) : numbers(n)],
  sortedBy: (n, wrong) => [wrong ? shuffled(records(n)) : records(n), 'id'],
  startsWithItems: (n, wrong) => [records(n), ...records(n, wrong)],
  endsWithItems: (n, wrong) => [records(n), ...records(n, wrong)],
  hasEntry: (n, wrong) => [map(n), `word${n - 1}`, n - 1 + wrong],
  hasKey: (n, wrong) => [map(n), `word${n - 1 + wrong}`],
  hasValue: (n, wrong) => [map(n), n - 1 + wrong],
  containsString: (n, wrong) => [text(n), text(n / 2) + 'x'.repeat(wrong)],
  startsWith: (n, wrong) => [text(n), text(n / 2) + 'x'.repeat(wrong)],
  endsWith: (n, wrong) => [`a ${text(n)}`, text(n) + 'x'.repeat(wrong)],
  stringContainsInOrder: (n, wrong) => [words(n).join(), ...words(n + wrong)],
  equalToIgnoringCase: (n, wrong) => [text(n), text(n, wrong ? 'ward' : 'WORD')],
  'equalToIgnoringCase, from a megabyte': (n, wrong) => [text(n * 10), text(n * 10, wrong ? 'ward' : 'WORD')],
  equalToCompressingWhiteSpace: (n, wrong) => [text(n), text(n, wrong ? 'ward' : ' word')],
  matchesPattern: (n, wrong) => [text(n), new RegExp(`word${n * 10 - 1 + wrong}$`)],
  blankString: (n, wrong) => [' '.repeat(n * 100) + 'x'.repeat(wrong)],
  emptyString: (n, wrong) => [text(n * wrong)],
  // A date has a fixed length, so only the text that is no date grows.
  parsesAsDate: (n, wrong) => [`2026-01-01T00:00:00Z${'0'.repeat(n * wrong)}`],
  hasUrlParts: (n, wrong) => [
    `/?${new URLSearchParams(object(n))}`,
    { query: Object.fromEntries(new URLSearchParams(object(n, wrong ? 'ward' : 'word'))) },
  ],
  parsesAsJson: (n, wrong) => [JSON.stringify(records(n)), records(n, wrong)],
  'equivalentTo, anyOrder and ignoring': (n, wrong) => [
    shuffled(records(n)),
    records(n, wrong),
    { anyOrder: true, ignoring: ['[*].active'] },
  ],
};
