// Every collection, map and text matcher, passing and failing, at n and 10n, so that a quadratic one cannot hide.
import { expect } from 'expect';
import * as h from 'hamcrest-ts';
import { publicExports } from '../scripts/public-api.mjs';
import { cases, numbers } from './sweep-cases.mjs';
import { duration, table } from './table.cjs';
import { failure, records, shuffled } from './workloads.cjs';

const N = 1000;

/** The least time of each. They take turns, since whatever else the machine does can only add to one. */
function nanoseconds(runs) {
  const least = runs.map(() => Infinity);
  for (let round = 0, end = performance.now() + 800; round < 8 || performance.now() < end; round++) {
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

/** The least time of one small run is one with no garbage collection in it, which a large run can never have. */
const tenTimes = (run) => () => numbers(10).forEach(run);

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

/** Every number is moved a little, so that no row has an exact partner. */
function anyOrderWithTolerance() {
  const rows = (shift) =>
    numbers(3000).map((n) => ({ x: (n % 60) + shift, y: Math.floor(n / 60) - shift, z: 1 + shift }));
  const [actual, same, moved] = [shuffled(rows(0)), rows(0), rows(0.004)];
  const [without, within] = nanoseconds([
    () => h.assertThat(actual, h.equivalentTo(same, { anyOrder: true })),
    () => h.assertThat(actual, h.equivalentTo(moved, { anyOrder: true, tolerance: 0.01 })),
  ]);
  return table(
    '3,000 rows of numbers in any order',
    ['Without a tolerance', 'With a tolerance'],
    [[duration(without), `${duration(within)} (${(within / without).toFixed(1)}×)`]],
  );
}

export const equivalenceTables = () => [againstJest(), anyOrderWithTolerance()].join('\n');

export function sweepTable() {
  const swept = new Set(Object.keys(cases).map((name) => name.split(',')[0]));
  const missed = publicExports().filter(
    ({ name, file }) => /^matchers\/(collection|map|text)\//.test(file) && !swept.has(name),
  );
  if (missed.length > 0) throw new Error(`Add a case for ${missed.map(({ name }) => name).join(', ')}.`);
  const ratio = (time, base, isLinear = time <= 20 * base) =>
    `${(time / base).toFixed(1)}×${isLinear ? '' : ' **slow**'}`;
  const message = ([, verdict, whole]) =>
    `${duration(whole)}, ${ratio(whole, verdict, whole <= 20 * verdict || whole < 50e6)}`;
  const results = Object.keys(cases).map((name) => {
    const times = nanoseconds([...runsOf(name, N).map(tenTimes), ...runsOf(name, N * 10)]);
    const [small, large] = [times.slice(0, 3).map((time) => time / 10), times.slice(3)];
    return [name, ratio(large[0], small[0]), ratio(large[2], small[2]), message(small), message(large)];
  });
  const header = [
    '',
    'Passing, 10n to n',
    'Failing, 10n to n',
    'Message to verdict, 1,000',
    'The same, 10,000',
  ];
  return table('The sweep', header, results);
}
