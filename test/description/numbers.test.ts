// If many numbers differ, a message starts with the largest difference.
import * as h from '../../index';
import { describedMismatch, messageOf, rejectionOf } from '../support/outcome';
import { range } from '../support/values';

const expected = range(1000).map((n) => 1000 + n);
const measured = expected.map((number) => number + 0.25).with(617, 1667);
const linesOf = (actual, matcher) => messageOf(actual, matcher).split('but: ')[1].split(/\n */);
const LARGEST = 'the largest difference is <50> (3.09%), at [617]: was <1667>, expected <1617>';

test.each([
  ['equalTo', measured, h.equalTo(expected)],
  ['a tolerance', measured, h.equivalentTo(expected, { tolerance: 0.1 })],
  ['closeTo for each item', measured, h.containsExactly(...expected.map((number) => h.closeTo(number, 0.1)))],
  ['a typed array', Float64Array.from(measured), h.equalTo(Float64Array.from(expected))],
])('with %s', (_title, actual, matcher) => {
  const lines = linesOf(actual, matcher);
  expect([lines[0], lines.length, lines.at(-1)]).toEqual([
    `1000 numbers differ; ${LARGEST}`,
    12,
    '… and 990 more',
  ]);
  expect(describedMismatch(actual, matcher)).toMatch(/^1000 differences\n\[0] was/);
});

test('the largest relative difference gets a line if it is elsewhere, and zero has none', () => {
  expect(linesOf([...measured, 2, 1], h.equalTo([...expected, 1e-3, 0])).slice(0, 2)).toEqual([
    `1002 numbers differ; ${LARGEST}`,
    'the largest relative difference is <1.999> (200000%), at [1000]: was <2>, expected <0.001>',
  ]);
});

test('NaN is further off than any number, and other differences are counted too', () => {
  expect(
    linesOf({ unit: 'g', values: measured.with(900, NaN) }, h.equalTo({ unit: 'kg', values: expected }))[0],
  ).toBe(
    '1001 differences, 1000 of them in numbers; the largest difference is at .values[900]: was <NaN>, expected <1900>',
  );
});

test('it stands under a heading too', async () => {
  const { message } = await rejectionOf(h.eventually(() => measured, h.equalTo(expected), { timeout: 0 }));
  expect(message).toContain(`at the last:\n            1000 numbers differ; ${LARGEST}`);
});

test('numbers that are all listed get no such line', () => {
  expect(linesOf([1, 2, 3], h.equalTo([4, 5, 6]))[0]).toBe('3 differences');
});
