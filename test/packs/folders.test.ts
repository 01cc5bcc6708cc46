import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import * as h from '../../index';
import {
  hasDirectoryEntries,
  hasFileText,
  hasFileTree,
  hasSameContentAs,
  isFile,
  isSymbolicLink,
  pathExists,
} from '../../packs/file';
import { folderOf } from '../support/folders';
import { failureOf, mismatchOf, verdictOf } from '../support/outcome';

const differences = (path, matcher) =>
  failureOf(() => h.assertThat(path, matcher)).mismatches.map((one) => `${one.path} ${one.text}`);

const ACTUAL = { 'a.txt': 'same', 'src/b.txt': 'one', 'src/deep/extra.txt': '' };
const EXPECTED = { 'a.txt': 'same', 'src/b.txt': 'two', 'src/missing.txt': '' };

describe.each([
  ['hasFileTree', hasFileTree],
  ['hasSameContentAs', (files) => hasSameContentAs(folderOf(files))],
])('%s', (_name, matcherFor) => {
  test('lists the missing, unexpected and differing files', () => {
    expect(verdictOf(folderOf(ACTUAL), matcherFor(ACTUAL))).toBe('match');
    expect(differences(folderOf(ACTUAL), matcherFor(EXPECTED))).toEqual([
      '(src/missing.txt) was missing, expected a file',
      '(src/deep/extra.txt) was there, expected no such file',
      '(src/b.txt) was "one", expected "two"',
    ]);
  });

  test('shows a line diff', () => {
    const text = mismatchOf(folderOf({ a: 'x\ny\nz\n' }), matcherFor({ a: 'x\nw\nz\n' }));
    expect(text).toContain('(a) differed at line 2, column 1 (- expected, + actual) | x | - w | + y | z');
  });

  test('follows links, also two to one folder, and leaves out empty folders', () => {
    const folder = folderOf({ 'real/a': '1', link: { to: 'real' }, b: { to: 'real/a' } });
    mkdirSync(join(folder, 'empty'));
    expect(verdictOf(folder, matcherFor({ 'real/a': '1', 'link/a': '1', b: '1' }))).toBe('match');
    expect(mismatchOf(folderOf({ a: { to: 'gone' } }), matcherFor({ a: '' }))).toContain('was a broken link');
  });

  test('refuses a link that loops, and a FIFO', () => {
    const negated = h.not(matcherFor({}));
    for (const files of [
      { 'a/up': { to: '..' } },
      { self: { to: 'self' } },
      { 'a/b': { to: '../c' }, 'c/d': { to: '../a' } },
    ]) {
      expect(() => negated.matches(folderOf(files))).toThrow('a link that loops');
    }
    const folder = folderOf({});
    execFileSync('mkfifo', [join(folder, 'pipe')]);
    expect(() => negated.matches(folder)).toThrow('a FIFO');
  });
});

test('hasFileTree reads text as hasFileText does', () => {
  const folder = folderOf({ marked: '\uFEFFa', image: Buffer.of(0x89, 0), windows: 'a\r\n' });
  const verdictWith = (files) =>
    verdictOf(folder, hasFileTree({ marked: 'a', image: h.anything(), windows: /a/, ...files }));
  expect([{}, { image: 'a' }, { windows: 'a\n' }, { marked: 'b' }].map(verdictWith)).toEqual([
    'match',
    'unjudged',
    'unjudged',
    'mismatch',
  ]);
});

test('hasSameContentAs compares the bytes of two files', () => {
  const folder = folderOf({ a: 'a', marked: '\uFEFFa', one: Buffer.of(0xff, 1), two: Buffer.of(0xff, 2, 3) });
  const between = (one, other) => mismatchOf(join(folder, one), hasSameContentAs(join(folder, other)));
  expect(between('a', 'marked')).toContain('another encoding or byte-order mark');
  expect(between('one', 'two')).toContain(
    'had 2 bytes, and first differed at index 1, expected the same 3 bytes',
  );
  expect(verdictOf(join(folder, 'a'), hasSameContentAs(join(folder, 'gone')))).toBe('unjudged');
});

test('isSymbolicLink', () => {
  const folder = folderOf({ 'real/a': '', link: { to: 'real' }, broken: { to: 'gone' } });
  const verdictAt = (name, ...target) => verdictOf(`${folder}/${name}`, isSymbolicLink(...target));
  expect([verdictAt('link'), verdictAt('link/', 'real'), verdictAt('broken', /gone/)]).toEqual(
    Array(3).fill('match'),
  );
  expect([verdictAt('real'), verdictAt('none'), verdictAt('link', 'other')]).toEqual(
    Array(3).fill('mismatch'),
  );
  expect(verdictAt('link', join(folder, 'real'))).toBe('unjudged');
});

test('a pattern is not taken for a missing file if it would find one', () => {
  const folder = folderOf({ 'x.tmp': '', 'sub/deep/a.map': '' });
  const verdictAt = (name) => verdictOf(join(folder, name), pathExists());
  expect(['*.tmp', '?.tmp', 'x.{log,tmp}', '**/*.map', 's*/deep', 'sub/**'].map(verdictAt)).toEqual(
    Array(6).fill('unjudged'),
  );
  expect(['*.log', '*.map', '[x].tmp', '**/*.log'].map(verdictAt)).toEqual(Array(4).fill('mismatch'));
});

test('a nested path is not taken for a missing entry', () => {
  const folder = folderOf({ 'sub/a.map': '' });
  const verdictWith = (names) => verdictOf(folder, hasDirectoryEntries(names));
  const aboutPaths = [
    h.hasItem('sub/a.map'),
    h.not(h.hasItem('sub/a.map')),
    h.hasItem(h.matchesPattern(/sub\/a/)),
  ];
  expect(aboutPaths.map(verdictWith)).toEqual(Array(3).fill('unjudged'));
  expect([h.hasItem(h.endsWith('.map')), h.hasItem('sub/b.map')].map(verdictWith)).toEqual([
    'mismatch',
    'mismatch',
  ]);
  expect(() => hasDirectoryEntries(['sub/a.map'])).toThrow('use hasFileTree');
});

test('a byte-order mark must agree with the encoding, and a path may be a Buffer', () => {
  const path = join(folderOf({ wide: Buffer.from('\uFEFFa', 'utf16le') }), 'wide');
  const verdictIn = (encoding) => verdictOf(path, hasFileText('a', { encoding }));
  expect(['utf-8', 'latin1', 'utf-16be', 'utf16le', 'utf-16'].map(verdictIn)).toEqual([
    'unjudged',
    'unjudged',
    'unjudged',
    'match',
    'match',
  ]);
  expect(verdictOf(Buffer.from(path), isFile())).toBe('match');
});

test.each([
  ['hasFileText', (text) => hasFileText(h.is(text))],
  ['hasSameContentAs', (text) => hasSameContentAs(join(folderOf({ a: text }), 'a'))],
])('%s says once that the line ends differ, and shows the real change', (_name, matcherFor) => {
  const lines = Array.from({ length: 40 }, (_, index) => `line ${index + 1}`);
  const path = join(folderOf({ a: lines.with(20, 'changed').join('\r\n') }), 'a');
  const mismatch = mismatchOf(path, matcherFor(lines.join('\n')));
  expect(mismatch).toContain('had CRLF line ends, expected LF');
  expect(mismatch.match(/\| [-+] .*?(?= \|)/g)).toEqual(['| - line 21', '| + changed']);
});

test('a matcher may throw on a text that only hasFileText tries', () => {
  const firstLine = h.having('first line', (text) => text.match(/.*(?=\r)/)[0], 'b');
  expect(verdictOf(join(folderOf({ a: 'a\r\n' }), 'a'), hasFileText(firstLine))).toBe('mismatch');
});
