// Bytes that are printable UTF-8 are shown and compared as text.
import { Readable } from 'node:stream';
import * as h from '../../index';
import { butOf, describedMismatch, failureOf, messageOf, rejectionOf } from '../support/outcome';

const but = (actual, matcher) => butOf(messageOf(actual, matcher));
const utf8 = (text) => new TextEncoder().encode(text);

test.each([
  [Buffer.from('No such file\n'), 'Buffer("No such file\\n")'],
  [utf8('größe ✅'), 'Uint8Array("größe ✅")'],
  [utf8('ok').buffer, 'ArrayBuffer("ok")'],
  [Buffer.from('\x1b[31mred'), 'Buffer("\\u001b[31mred")'],
  [Buffer.from([0x89, 0x50, 0x4e]), 'Buffer [137, 80, 78]'],
  [Buffer.from([65, 0, 66]), 'Buffer [65, 0, 66]'],
  [Buffer.alloc(0), 'Buffer []'],
  [Uint16Array.of(65, 66), 'Uint16Array [65, 66]'],
])('%# is shown as it reads best', (bytes, printed) => {
  expect(but({ stderr: bytes }, h.isNull())).toBe(`was { stderr: ${printed} }`);
});

test('output that should be empty is shown as lines', () => {
  expect(
    but(Buffer.from('Error: no such file\n    at open (a.js:1)\n    at main (b.js:2)'), h.isEmpty()),
  ).toContain('| Error: no such file | |     at open (a.js:1)');
});

test('two files get a diff of lines, while mismatches keeps the bytes', () => {
  const [actual, matcher] = [
    Buffer.from('id,total\n1,20\n2,39\n'),
    h.equalTo(Buffer.from('id,total\n1,20\n2,30\n')),
  ];
  const { message, mismatches } = failureOf(() => h.assertThat(actual, matcher));
  expect([butOf(message), mismatches, describedMismatch(actual, matcher)]).toEqual([
    '(as text) differed at line 3, column 4 (- expected, + actual) | id,total | 1,20 | - 2,30 | + 2,39 | ',
    [{ path: '[17]', text: 'was <57>, expected <48>' }],
    '[17] was <57>, expected <48>',
  ]);
});

test('a short text is one line, and a byte order mark is seen', () => {
  expect(but({ body: utf8('\ufeffa') }, h.equalTo({ body: utf8('a') }))).toMatch(
    /^\.body\(as text\) was "\\ufeffa", expected "a"/,
  );
});

test('bytes are compared by index if one side is no text', () => {
  expect(but(Buffer.from([65, 0]), h.equalTo(Buffer.from('AB')))).toBe('[1] was <0>, expected <66>');
});

test('chunks of bytes get the advice to decode them, and none to guard the matcher', async () => {
  const chunks = Readable.from([Buffer.from('ready')]);
  const { message } = await rejectionOf(h.streamThat(chunks, h.hasItem(h.containsString('ready'))));
  expect(message.match(/Hint: .*/g)).toEqual([expect.stringContaining("setEncoding('utf8')")]);
});
