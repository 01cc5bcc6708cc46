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
