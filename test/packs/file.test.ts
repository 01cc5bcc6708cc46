import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as h from '../../index';
import {
  hasDirectoryEntries,
  hasFileBytes,
  hasFileSize,
  hasFileText,
  isDirectory,
  isFile,
  pathExists,
} from '../../packs/file';

const folder = mkdtempSync(join(tmpdir(), 'hamcrest-files-'));
afterAll(() => rmSync(folder, { recursive: true }));
const at = (name) => join(folder, name);
const file = (name, content) => (writeFileSync(at(name), content), at(name));

function assertUnjudged(path, matcher, words) {
  for (const one of [matcher, h.not(matcher)]) expect(() => h.assertThat(path, one)).toThrow(words);
}

test('paths, URLs and links', () => {
  const path = file('a b.txt', 'ab');
  symlinkSync(path, at('link'));
  for (const way of [path, pathToFileURL(path), pathToFileURL(path).href, at('link')]) {
    h.assertThat(
      way,
      h.allOf(
        isFile(),
        h.not(isDirectory()),
        hasFileSize(2),
        hasFileBytes([97, 98]),
        hasFileBytes(Buffer.from('ab')),
      ),
    );
  }
  h.assertThat(folder, h.allOf(hasDirectoryEntries(['link', 'a b.txt']), hasDirectoryEntries(h.isSorted())));
  symlinkSync('gone', at('broken'));
  symlinkSync('loop', at('loop'));
  expect(() => h.assertThat(at('broken'), pathExists())).toThrow(/a broken link to "gone"/);
  expect(() => h.assertThat(at('link/x'), isFile())).toThrow(/link" is no directory/);
  assertUnjudged(at('loop'), pathExists(), /ELOOP/);
  assertUnjudged(at('a_b.txt'), hasFileText('ab'), /has no "a_b.txt" \(there is "a b.txt"\)/);
  assertUnjudged(new URL('http://localhost/'), pathExists(), /not a path/);
});

test('no permission', () => {
  chmodSync(folder, 0o755);
  mkdirSync(at('locked'), 0o000);
  chmodSync(file('secret', 'a'), 0o000);
  // Root may read anything.
  const isRoot = process.geteuid() === 0;
  if (isRoot) process.seteuid(65534);
  try {
    assertUnjudged(at('locked/a'), pathExists(), /EACCES/);
    assertUnjudged(at('locked'), hasDirectoryEntries([]), /EACCES/);
    assertUnjudged(at('secret'), hasFileText('a'), /EACCES/);
  } finally {
    if (isRoot) process.seteuid(0);
    chmodSync(at('locked'), 0o700);
  }
});

test('text as people save it', () => {
  const text = 'café €\nb';
  const marked = Buffer.from(`\uFEFF${text}`, 'utf16le');
  for (const content of [text, `\uFEFF${text}`, marked, Buffer.from(marked).swap16()]) {
    h.assertThat(file('text', content), h.allOf(hasFileText(text), h.not(hasFileText('other'))));
  }
  for (const [content, options, words] of [
    [text.replace('\n', '\r\n'), { anyLineEnds: true }, /anyLineEnds/],
    [Buffer.from('caf\xe9 \x80\nb', 'latin1'), { encoding: 'windows-1252' }, /encoding/],
    [marked.subarray(2), { encoding: 'utf16le' }, /encoding/],
  ]) {
    assertUnjudged(file('text', content), hasFileText(text), words);
    h.assertThat(at('text'), hasFileText(text, options));
  }
  assertUnjudged(file('text', Buffer.from('ab', 'utf16le')), hasFileText('ab'), /encoding/);
});

test('a FIFO and a huge file are refused', () => {
  execFileSync('mkfifo', [at('fifo')]);
  truncateSync(file('huge', ''), 2 ** 28 + 1);
  expect(() => h.not(hasFileText('a')).matches(at('fifo'))).toThrow(/a FIFO/);
  expect(() => h.not(hasFileBytes([])).matches(at('huge'))).toThrow(RangeError);
});
