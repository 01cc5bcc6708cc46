// How a message shows where two texts, or two values that print as text, differ.
import * as h from '../../index';
import { messageOf, rejectionOf } from '../support/outcome';
import { range } from '../support/values';

/** The lines after "but:", without their margin. */
const linesOf = (actual, matcher) =>
  messageOf(actual, matcher)
    .split('\n     but: ')[1]
    .replace(/^ {10}/gm, '')
    .split('\n');
const between = (actual, expected) => linesOf(actual, h.equalTo(expected));
const lines = range(40).map((n) => `line ${n + 1}`);

describe('two values that do not fit on a line', () => {
  test('are stacked, with marks under the change', () => {
    expect(between({ at: new Date(0) }, { at: new Date(3_600_000) })).toEqual([
      '.at differed',
      '  expected: Date("1970-01-01T01:00:00.000Z")',
      '    actual: Date("1970-01-01T00:00:00.000Z")',
      '                              ^',
    ]);
  });

  test.each([
    [
      'the quick red fox jumps over a lazy dog',
      'the quick tan fox jumps over a hazy dog',
      '           ^^^                  ^',
    ],
    [
      'the quick fox jumps over the lazy dog',
      'the quick fox jumps over the very lazy dog',
      `${' '.repeat(30)}^`,
    ],
    [
      '漢字 the quick red fox jumps over a dog',
      '漢字 the quick tan fox jumps over a dog',
      `${' '.repeat(16)}^^^`,
    ],
  ])('have a mark under each change: %s', (actual, expected, marks) => {
    expect(between([actual], [expected]).at(-1).slice(12)).toBe(marks);
  });

  test('have no marks if they are not alike', () => {
    expect(between(['a'.repeat(50)], ['b'.repeat(50)])).toHaveLength(3);
  });

  test('show the same window, and do not mark its end', () => {
    const html = (state) => `<ul><li class="item ${state}">${'<b>Tea</b>'.repeat(30)}`;
    const [, expected, actual, marks] = between(html('complete'), html('done'));
    expect([expected.slice(12, 36), actual.slice(12, 40), marks.slice(12)]).toEqual([
      '<ul><li class="item done',
      '<ul><li class="item complete',
      `${' '.repeat(20)}^^^^^^^`,
    ]);
  });
});

test("a fake clock's date prints as a Date", () => {
  jest.useFakeTimers({ now: 0 });
  const date = new Date();
  jest.useRealTimers();
  expect(linesOf(date, h.isNull())).toEqual(['was Date("1970-01-01T00:00:00.000Z")']);
});

describe('text of several lines', () => {
  test('has one diff, however many changes touch', () => {
    const diff = between(lines.slice(0, 12).join('\n'), lines.slice(0, 12).join('\n\n'));
    expect(diff[0]).toBe('differed at lines 2, 3, 4, 5, 6 and 6 more (- expected, + actual)');
    expect(diff).toHaveLength(1 + 12 + 11);
  });

  test('says once that the line ends differ, and then shows the real change', () => {
    expect(between(lines.with(20, 'lime 21').join('\r\n'), lines.join('\n'))).toEqual([
      '2 differences',
      'had CRLF line ends, expected LF',
      'differed at line 21, column 3 (- expected, + actual)',
      ...['    line 19', '    line 20', '  - line 21', '  + lime 21', '    line 22', '    line 23'],
    ]);
  });

  test('names the lines that end differently, if only some do', () => {
    expect(between('a\nb\r\nc\nd', 'a\nb\nc\nd')).toEqual(['had CRLF line ends at line 2, expected LF']);
    expect(between('a\nb\nc', 'a\r\nb\r\nc')).toEqual(['had LF line ends, expected CRLF']);
  });

  test('counts the changes for which there is no room', () => {
    const text = (mark) =>
      range(1500)
        .map((n) => (n % 20 === 0 ? `${mark} ${n}` : `same ${n}`))
        .join('\n');
    expect(between(text('a'), text('b')).at(-1)).toMatch(/… and \d+ more changes$/);
  });

  test.each([
    ['one line', 'lime 20 of 40', []],
    ['the start of a line', 'line 20!', ['  - line 20!', '  + line 20']],
    ['lines with one missing', 'ne 5\nline 6\nline 8\nli', ['  + line 7']],
    ['lines whose first differs', 'other\nline 6\nline 7', ['  - other', '  + line 5']],
  ])('shows containsString against the nearest part: %s', (_name, part, changed) => {
    const diff = linesOf(lines.join('\n'), h.containsString(part));
    expect(diff.filter((line) => /^ {2}[-+] /.test(line))).toEqual(changed);
    expect(diff.includes('  | line 40')).toBe(changed.length === 0);
  });
});

describe('a getter over private state', () => {
  let reads = 0;
  class Money {
    #cents;
    currency = 'EUR';
    constructor(cents) {
      this.#cents = cents;
    }
    get cents() {
      return (reads++, this.#cents);
    }
  }

  test('is shown in a message if equality has read it', () => {
    const matcher = h.hasItem(new Money(6));
    expect(messageOf([new Money(5)], matcher)).toMatch(/"EUR", cents: 6 }\n.*"EUR", cents: 5 }/);
    expect(String(matcher)).toBe('a collection containing Money { currency: "EUR" }');
  });

  test('is not shown because an earlier assertion, or a call of matches, has read it', () => {
    const money = new Money(5);
    const before = messageOf(money, h.isNull());
    h.assertThat(money, h.equalTo(new Money(5)));
    messageOf(money, h.equalTo(new Money(6)));
    h.equalTo(new Money(5)).matches(money);
    expect(messageOf(money, h.isNull())).toBe(before);
  });

  test('is shown by a wait, but only by the one that has read it', async () => {
    const list = [new Money(5)];
    const waits = [h.hasItem(new Money(6)), h.isEmpty()].map((matcher) =>
      h.eventually(() => list, matcher, { timeout: 5 }),
    );
    const errors = await Promise.all(waits.map(rejectionOf));
    expect(errors.map(({ message }) => message.includes('cents: 5'))).toEqual([true, false]);
  });

  test('is not called only to print it', () => {
    reads = 0;
    expect([linesOf(new Money(5), h.isNull()), reads]).toEqual([['was Money { currency: "EUR" }'], 0]);
  });
});
