// Every collection, map and text matcher, passing and failing, at n and 10n, so that a quadratic one cannot hide.
import { expect } from 'expect';
import * as h from 'hamcrest-ts';
import { publicExports } from '../scripts/public-api.mjs';
import { duration, table } from './table.cjs';
import { failure, records, shuffled } from './workloads.cjs';

const N = 1000;
const numbers = (n, from = 0) => Array.from({ length: n }, (_, index) => from + index);
const words = (n, stem = 'word') => numbers(n).map((index) => `${stem}${index}`);
const text = (n, stem) => words(n * 10, stem).join(' ');
const map = (n) => new Map(words(n).map((word, index) => [word, index]));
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
const cases = {
  containsExactly: (n, wrong) => [records(n), ...records(n, wrong)],
  containsInAnyOrder: (n, wrong) => [shuffled(records(n)), ...records(n, wrong)],
  containsInRelativeOrder: (n, wrong) => [records(n), ...records(n - 1), records(n, wrong).at(-1)],
  'hasSameItemsAs, numbers': (n, wrong) => [shuffled(numbers(n)), numbers(n, wrong * n)],
  'hasSameItemsAs, with anything()': (n, wrong) => [numbers(n), [h.anything(), ...numbers(n - 1, wrong * n)]],
  'hasItems, numbers': (n, wrong) => [numbers(n), ...numbers(n, wrong * n)],
  'hasItems, records': (n, wrong) => [records(n), ...records(n, wrong)],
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
  equalToCompressingWhiteSpace: (n, wrong) => [text(n), text(n, wrong ? 'ward' : ' word')],
  matchesPattern: (n, wrong) => [text(n), new RegExp(`word${n * 10 - 1 + wrong}$`)],
  blankString: (n, wrong) => [' '.repeat(n * 100) + 'x'.repeat(wrong)],
  emptyString: (n, wrong) => [text(n * wrong)],
  parsesAsJson: (n, wrong) => [JSON.stringify(records(n)), records(n, wrong)],
  'equivalentTo, anyOrder and ignoring': (n, wrong) => [
    shuffled(records(n)),
    records(n, wrong),
    { anyOrder: true, ignoring: ['[*].active'] },
  ],
};

/** The least time of each. They take turns, since whatever else the machine does can only add to one. */
function nanoseconds(runs) {
  const least = runs.map(() => Infinity);
  for (let round = 0, end = performance.now() + 800; round < 4 || performance.now() < end; round++) {
    runs.forEach((run, index) => {
      const start = performance.now();
      run();
      least[index] = Math.min(least[index], (performance.now() - start) * 1e6);
    });
  }
  return least;
}

/** A pass, the verdict of a failure, and a failure with its message. */
function runsOf(name, n) {
  const [right, wrong] = [0, 1].map((isWrong) => {
    const [actual, ...args] = cases[name](n, isWrong);
    const make = () => h[name.split(',')[0]](...args);
    return { verdict: () => make().matches(actual), assert: () => h.assertThat(actual, make()) };
  });
  if (!failure(wrong.assert).includes('Expected:')) throw new Error(`${name} was refused.`);
  return [right.assert, wrong.verdict, () => failure(wrong.assert)];
}

function againstJest() {
  const [actual, expected] = [records(N), records(N)];
  const [ours, theirs] = nanoseconds([
    () => h.assertThat(actual, h.equivalentTo(expected, { ignoring: ['[*].id'], tolerance: 1e-9 })),
    () => expect(actual).toEqual(expected),
  ]);
  return table(
    '1,000 records by data',
    ['`equivalentTo`, with `ignoring` and `tolerance`', "Jest's `toEqual`"],
    [[duration(ours), `${duration(theirs)} (${(theirs / ours).toFixed(1)}×)`]],
  );
}

export function sweepTables() {
  const swept = new Set(Object.keys(cases).map((name) => name.split(',')[0]));
  const missed = publicExports().filter(
    ({ name, file }) => /^matchers\/(collection|map|text)\//.test(file) && !swept.has(name),
  );
  if (missed.length > 0) throw new Error(`Add a case for ${missed.map(({ name }) => name).join(', ')}.`);
  const ratio = (time, base, isMet = time <= 20 * base) =>
    `${(time / base).toFixed(1)}×${isMet ? '' : ' **missed**'}`;
  const message = ([, verdict, whole]) =>
    `${duration(whole)}, ${ratio(whole, verdict, whole <= 20 * verdict || whole < 50e6)}`;
  const results = Object.keys(cases).map((name) => {
    const times = nanoseconds([...runsOf(name, N), ...runsOf(name, N * 10)]);
    const [small, large] = [times.slice(0, 3), times.slice(3)];
    return [name, ratio(large[0], small[0]), ratio(large[2], small[2]), message(small), message(large)];
  });
  const header = [
    '',
    'Passing, 10n to n',
    'Failing, 10n to n',
    'Message to verdict, 1,000',
    'The same, 10,000',
  ];
  return [againstJest(), table('The sweep', header, results)].join('\n');
}
