import * as h from '../../index';
import { failureOf } from '../support/outcome';

const errorOf = (actual, matcher) => failureOf(() => h.assertThat(actual, matcher));

/** The lines that an editor would mark: those that only one side has. */
function changedLines(actual, matcher) {
  const error = errorOf(actual, matcher);
  const [found, wanted] = [error.actual.split('\n'), error.expected.split('\n')];
  return [
    ...wanted.filter((line) => !found.includes(line)).map((line) => `- ${line.trim()}`),
    ...found.filter((line) => !wanted.includes(line)).map((line) => `+ ${line.trim()}`),
  ];
}

test('an error has two texts for an editor, which are not enumerable', () => {
  const error = errorOf({ id: 1, tags: ['a', 'b'] }, h.equalTo({ id: 1, tags: ['a', 'c'] }));
  for (const holder of [error, error.toJSON()]) {
    expect(holder.actual).toBe('{\n  id: 1,\n  tags: [\n    "a",\n    "b",\n  ],\n}');
    expect(holder.expected).toBe('{\n  id: 1,\n  tags: [\n    "a",\n    "c",\n  ],\n}');
    expect(holder.showDiff).toBe(false);
  }
  expect(Object.keys(error.toJSON())).toEqual(['name', 'message', 'mismatches']);
});

test.each([
  { name: 'two numbers', actual: 1, matcher: h.is(2), lines: ['- 2', '+ 1'] },
  { name: 'lines of text', actual: 'a\nb\nc', matcher: h.is('a\nx\nc'), lines: ['- x', '+ b'] },
  {
    name: 'a nested matcher that passed',
    actual: { id: 7, age: 1 },
    matcher: h.equalTo({ id: h.isNumber(), age: 2 }),
    lines: ['- age: 2,', '+ age: 1,'],
  },
  {
    name: 'a nested matcher that failed',
    actual: { age: 1 },
    matcher: h.equalTo({ age: h.greaterThan(2) }),
    lines: ['- age: a number greater than <2>,', '+ age: 1,'],
  },
  { name: 'an inserted item', actual: [1, 9, 2, 3], matcher: h.equalTo([1, 2, 3]), lines: ['+ 9,'] },
  { name: 'a missing field', actual: { a: 1 }, matcher: h.equalTo({ a: 1, b: 2 }), lines: ['- b: 2,'] },
  {
    name: 'a missing entry',
    actual: new Map([['a', 1]]),
    matcher: h.equalTo(new Map(Object.entries({ a: 1, c: 2 }))),
    lines: ['- "c" => 2,'],
  },
  { name: 'a Set', actual: new Set([1, 2]), matcher: h.equalTo(new Set([2, 1, 3])), lines: ['- 3,'] },
  {
    name: 'an ignored field',
    actual: { id: 1, n: 1 },
    matcher: h.equivalentTo({ id: 2, n: 2 }, { ignoring: ['id'] }),
    lines: ['- n: 2,', '+ n: 1,'],
  },
])('the texts differ only where the values do: $name', ({ actual, matcher, lines }) => {
  expect(changedLines(actual, matcher)).toEqual(lines);
});

test.each([h.hasDeepProperties, h.hasProperties])('they hold only what was compared: %p', (factory) => {
  const config = { method: 'get', token: 'secret' };
  const inner = factory === h.hasProperties ? h.hasProperties({ method: 'get' }) : { method: 'get' };
  const error = errorOf(
    { cookie: 'secret', config, data: { id: 1 } },
    factory({ config: inner, data: { id: 2 } }),
  );
  expect(error.actual).toContain('id: 1');
  expect(error.actual + error.expected).not.toContain('secret');
});

test('one change in a huge value is shown, within the limit', () => {
  const rows = () => Array.from({ length: 5000 }, (_, id) => ({ id, name: `row ${id}` }));
  const changed = Object.assign(rows(), { 4321: { id: 4321, name: 'other' } });
  expect(changedLines(changed, h.equalTo(rows()))).toEqual(['- name: "row 4321",', '+ name: "other",']);
});

test.each([h.greaterThan(5), h.not(1), h.anyOf(2, 3)])(
  'there are none if no two values differ: %#',
  (matcher) => {
    expect(errorOf(1, matcher)).not.toHaveProperty('actual');
  },
);
