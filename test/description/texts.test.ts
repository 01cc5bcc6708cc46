// Two texts that differ never look the same, and the marks point at the change.
import * as h from '../../index';
import { messageOf } from '../support/outcome';

const between = (actual, expected) => messageOf(actual, h.equalTo(expected));
const linesOf = (actual, expected) =>
  between(actual, expected)
    .split('\n')
    .slice(2)
    .map((line) => line.slice(10));
const TAIL = ' and so on'.repeat(9);

test.each([
  ['plain letters', 'ab', 2],
  ['a check mark', '✅', 2],
  ['a face', '😀', 2],
  ['a skin tone', '👍🏽', 2],
  ['a flag', '🇳🇴', 2],
  ['a mathematical letter', '𝐀', 1],
  ['an accent', 'e\u0301', 1],
  ['Thai vowels', 'ที่', 1],
  ['Hebrew points', 'ש\u05b8', 1],
  ['a circle around a letter', 'a\u20dd', 1],
  ['Chinese', '漢字', 4],
  ['Korean in parts', '한'.normalize('NFD'), 2],
])('the mark is under the change after %s', (_title, start, columns) => {
  expect(linesOf(`${start} 1${TAIL}`, `${start} 2${TAIL}`)[3]).toBe(`${' '.repeat(12 + columns + 1)}^`);
});

test('a changed accent is marked under its letter', () => {
  expect(linesOf(`cafe\u0301${TAIL}`, `cafe\u0300${TAIL}`)[3]).toBe(`${' '.repeat(12 + 3)}^`);
});

describe('a long line that differs in several places', () => {
  const page = (...cells) =>
    cells
      .map(
        (cell, n) =>
          `<tr><td class="name">Row number ${n} of the table</td><td class="price">${cell}</td></tr>`,
      )
      .join('');

  test('shows each, from where the two lines meet again', () => {
    expect(linesOf(page(1, 2, 3), page(1000, 2, 4))).toEqual([
      'differed in 2 places, first at index 70',
      expect.stringMatching(/^ {2}expected: ….*"price">1000</),
      expect.stringMatching(/^ {4}actual: ….*"price">1</),
      expect.stringMatching(/^ +\^$/),
      'and at index 229',
      '  expected: …ble</td><td class="price">4</td></tr>',
      '    actual: …ble</td><td class="price">3</td></tr>',
      `${' '.repeat(39)}^`,
    ]);
  });

  test('shows three, and counts the rest', () => {
    const lines = linesOf(page(1, 2, 3, 4, 5), page(6, 7, 8, 9, 0));
    expect([lines.length, lines[0], lines.at(-1)]).toEqual([
      13,
      'differed in 5 places, first at index 69',
      '… and in 2 more places',
    ]);
  });

  test('says how far the changes go, if there are too many to count', () => {
    expect(linesOf('a '.repeat(2000), 'b '.repeat(2000)).at(-1)).toBe('… and further on, up to index 3998');
  });

  test('shows them in a diff of lines too', () => {
    const [, , removed, added] = linesOf(
      `<table>\n${page(1, 2, 3)}\n</table>`,
      `<table>\n${page(7, 2, 9)}\n</table>`,
    );
    expect([removed.match(/>\d</g), added.match(/>\d</g)]).toEqual([
      ['>7<', '>9<'],
      ['>1<', '>3<'],
    ]);
  });
});

test('a backslash is doubled only where it could be taken for an escape', () => {
  expect(linesOf('a\nb\\tc\nd', 'a\nb\tc\nd').slice(2, 4)).toEqual(['  - b\\tc', '  + b\\\\tc']);
  expect(linesOf('a\nC:\\temp\nd', 'a\nD:\\temp\nd').slice(2, 4)).toEqual(['  - D:\\temp', '  + C:\\temp']);
});

test('line ends that differ in both directions are each named', () => {
  expect(linesOf('a\r\nb\nc\nd', 'a\nb\r\nc\nd')).toEqual([
    'had CRLF line ends at line 1, expected LF; had LF line ends at line 2, expected CRLF',
  ]);
});

test.each([
  ['{"id":9007199254740993}', '{"id":9007199254740992}', false],
  ['[0.10000000000000000001]', '[0.1]', false],
  ['[1e400]', '[1e401]', false],
  ['[1e-400]', '[0]', false],
  ['{"id": 9007199254740993}', '{"id":9007199254740993}', true],
  ['[0.30000000000000004, 1.50000000000000000]', '[0.30000000000000004,1.5]', true],
])('whether %s and %s are called the same JSON: %s', (actual, expected, isSame) => {
  expect(between(actual, expected).includes('the same JSON')).toBe(isSame);
});

describe.each([
  ['a Map', (key) => new Map([[key, 1]])],
  ['a Map with objects for keys', (key) => new Map([[{ path: key }, 1]])],
  ['an object', (key) => ({ [key]: 1 })],
])('two long keys of %s have different paths', (_title, holding) => {
  const long = '/var/data'.repeat(30);
  test.each([
    ['at the end', `${long}/one`, `${long}/two`],
    ['in the middle', `${long}/one${long}`, `${long}/two${long}`],
  ])('if they differ %s', (_where, one, other) => {
    const message = between(holding(one), holding(other));
    expect(message).toMatch(/\/two.* was missing/);
    expect(message).toMatch(/\/one.* was not expected/);
  });
});
