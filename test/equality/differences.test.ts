import * as h from '../../index';
import { messageOf, mismatchOf, verdictOf } from '../support/outcome';
import { nest, range, records, withThrowingGetter } from '../support/values';

const between = (actual, expected) => mismatchOf(actual, h.equalTo(expected));

describe('sequences', () => {
  test('one changed field in 1,000 records is one short line', () => {
    const actual = records(1000);
    actual[617].address.zip = '99999';
    expect(between(actual, records(1000))).toBe('[617].address.zip was "99999", expected "10617"');
    expect(messageOf(actual, h.equalTo(records(1000))).length).toBeLessThan(400);
  });

  test.each([
    ['an insertion at the front', [-1, ...range(1000)], '[0] <-1> was not expected'],
    ['a removal', range(1000).toSpliced(500, 1), '[500] <500> was missing'],
    ['a shift', [-1, ...range(999)], '2 differences | [0] <-1> was not expected | [999] <999> was missing'],
    ['a move', [...range(1000).slice(1), 0], 'had the same items in another order: [999] belongs at [0]'],
    [
      'a swap',
      range(1000).toSpliced(5, 2, 6, 5),
      'had the same items in another order: [5] and [6] are swapped',
    ],
    [
      'edits of each kind',
      range(1000).toSpliced(900, 2).with(500, -2).toSpliced(100, 0, -1),
      '4 differences | [100] <-1> was not expected | [501] was <-2>, expected <500> | [900] <900> was missing | [901] <901> was missing',
    ],
    [
      'a change and an insertion side by side',
      range(1000).toSpliced(5, 1, -1, -2),
      '2 differences | [5] was <-1>, expected <5> | [6] <-2> was not expected',
    ],
  ])('%s', (_name, actual, text) => {
    expect(between(actual, range(1000))).toBe(text);
  });

  test('a block of any size at one place is aligned', () => {
    expect(between([0, ...range(900).fill(-1), 1, 2], [0, 1, 2])).toMatch(
      /^900 differences \| \[1] <-1> was not expected/,
    );
  });

  test('a changed record beside an inserted one is paired with its like', () => {
    const actual = records(3).toSpliced(
      1,
      1,
      { id: 9, name: 'new', address: {} },
      { ...records(2)[1], name: 'changed' },
    );
    expect(between(actual, records(3))).toBe(
      '2 differences | [1] { id: 9, name: "new", address: {} } was not expected | [2].name was "changed", expected "user1"',
    );
  });

  test.each([
    ['wholly different', (n) => -1 - n, (n) => n, 20_000],
    ['repetitive', (n) => (n % 70 === 0 ? 1 : 0), (n) => (n % 170 === 1 ? 2 : 0), 404],
  ])('%s input costs a few linear passes', (_name, actualAt, expectedAt, count) => {
    let reads = 0;
    const actual = new Proxy(range(20_000).map(actualAt), { get: (list, key) => (reads++, list[key]) });
    expect(between(actual, range(20_000).map(expectedAt))).toMatch(
      new RegExp(`^${count} numbers differ.* … and ${count - 10} more$`),
    );
    expect(reads).toBeLessThan(200_000);
  });

  test('bytes are aligned too', () => {
    expect(between(Buffer.from('\0bcXdef'), Buffer.from('\0bcdef'))).toBe('[3] <88> was not expected');
  });
});

describe('text', () => {
  test.each([
    ['5\u00a0kg', '5 kg', 'was "5\\u00a0kg" (U+00A0 instead of U+0020 at index 1)'],
    ['a\u200bb', 'ab', 'was "a\\u200bb" (U+200B instead of U+0062 at index 1)'],
    ['a\r\n', 'a\n', 'was "a\\r\\n"'],
    ['p\u0430y', 'pay', 'was "p\u0430y" (U+0430 instead of U+0061 at index 1)'],
    [
      'e\u0301',
      '\u00e9',
      'was "e\u0301" (they differ only in Unicode normalisation: see String.prototype.normalize)',
    ],
    ['😀', '😁', 'was "😀" (U+1F600 instead of U+1F601 at index 0)'],
    ['a\\n', 'a\n', 'was "a\\\\n"'],
  ])('%j does not read as %j', (actual, expected, text) => {
    expect(between(actual, expected)).toBe(text);
  });

  test('a long string shows a window at the index', () => {
    const text = (middle) => 'x'.repeat(5000) + middle + 'y'.repeat(5000);
    expect(between({ s: text('A') }, { s: text('B') })).toMatch(
      /^\.s differed at index 5000 \| expected: …x{26}By{53}… \| actual: …x{26}Ay{53}… \| \^$/,
    );
    expect(between('x'.repeat(500), 'x'.repeat(501))).toMatch(
      /^differed at index 500 \| expected: …x{27} \| actual: …x{26} \| \^$/,
    );
    expect(between('a', 'a'.repeat(500))).toMatch(/^differed at index 1 \| expected: a+… \| actual: a$/);
  });

  test('a window full of escapes still reaches the difference', () => {
    const text = (middle) => '\u0000'.repeat(500) + middle + '\u0000'.repeat(500);
    expect(between(text('A'), text('B'))).toMatch(/0B.*0A/);
  });

  const lines = range(50).map((n) => `line ${n + 1}`);
  const diff = (changed) =>
    messageOf(changed.join('\n'), h.equalTo(lines.join('\n')))
      .split('but: ')[1]
      .replace(/^ {10}/gm, '');

  test('an inserted line is one difference, with context', () => {
    expect(diff(lines.toSpliced(20, 0, 'new'))).toBe(
      [
        'differed at line 21 (- expected, + actual)',
        '    line 19',
        '    line 20',
        '  + new',
        '    line 21',
        '    line 22',
      ].join('\n'),
    );
  });

  test('changes that are close share their context, which stops at the ends', () => {
    expect(diff(lines.with(0, 'line 1 ').toSpliced(2, 1).slice(0, -1)).split('\n')).toEqual([
      'differed at lines 1, 3 and 49 (- expected, + actual)',
      ...['  - line 1', '  + line 1\\u0020', '    line 2', '  - line 3', '    line 4', '    line 5'],
      ...['    … 42 equal lines', '    line 48', '    line 49', '  - line 50'],
    ]);
  });

  test('a large change is cut short', () => {
    const many = Array.from({ length: 500 }, (_, index) => `line ${index + 1}`);
    expect(between(many.join('!\n'), many.join('\n'))).toMatch(/- … 4\d\d more lines[\s|]+\+ line 1!/);
  });

  test('a long line shows a window', () => {
    const text = (middle) => `a\n${'x'.repeat(500)}${middle}`;
    expect(between(text('\u0430'), text('a'))).toMatch(
      /^differed at line 2, column 501 \(U\+0430 instead of U\+0061 at index 500\).* \| a \| - …x+a \| \+ …x+\u0430$/,
    );
  });
});

describe('two sides that would read the same', () => {
  const url = (middle) => new URL(`http://h/${'x'.repeat(500)}${middle}`);

  test.each([
    [{ f() {} }, { f() {} }, '.f was [Function f], expected [Function f] (a different instance)'],
    [{ toJSON: () => 'hi' }, 'hi', 'was { toJSON: [Function toJSON] } (an object, not a string)'],
    [
      { [Symbol('k')]: 1 },
      { [Symbol('k')]: 1 },
      expect.stringContaining('(there is Symbol(k), a different instance)'),
    ],
    [{ 'n\u0430me': 1 }, { name: 1 }, expect.stringContaining('U+0430 instead of U+0061')],
    [url('a'), url('b'), expect.stringMatching(/^differed at index 509 \| expected: …x+b \| actual: …x+a /)],
    [new RegExp('\u0430'), /a/, 'was /\u0430/ (U+0430 instead of U+0061 at index 1)'],
    [10n ** 3000n, 10n ** 3000n + 1n, expect.stringContaining('a part that is not shown')],
    [new Date(0), new Date(1), 'was Date("1970-01-01T00:00:00.000Z")'],
    [1n, 2n, 'was <1n>'],
    [new Set([Symbol('k')]), new Set([Symbol('k')]), expect.stringContaining('a different instance')],
    [new Set(['p\u0430yment']), new Set(['payment']), expect.stringContaining('U+0430 instead of U+0061')],
    [new Set(['\u0430']), new Set(['a']), expect.stringContaining('U+0430 instead of U+0061')],
    [
      new Map([['colour', 1]]),
      new Map([['color', 1]]),
      expect.stringContaining('.get("color") was missing (there is "colour")'),
    ],
  ])('are told apart: %#', (actual, expected, text) => {
    expect(between(actual, expected)).toEqual(text);
  });
});

describe('which items changed, and which came or went', () => {
  const row = (name, n = 0) => ({ name, a: name, b: name, n });
  const other = (count) => range(count).map((n) => row(`other${n}`));

  test('a changed record is found after a removed one', () => {
    expect(between([0, row('b', 1), 9], [0, row('a'), row('b'), 9])).toBe(
      '2 differences | [1] { name: "a", a: "a", b: "a", n: 0 } was missing | [1].n was <1>, expected <0>',
    );
  });

  test('and among up to eight, but not among more', () => {
    expect(between([...other(7), row('b', 1)], [row('b')])).toMatch(
      /^8 differences .* \[7].n was <1>, expected <0>$/,
    );
    expect(between([...other(8), row('b', 1)], [row('b')])).toMatch(
      /^11 differences \| \[0].name was "other0"/,
    );
  });

  test('a swap beside a change is told in place', () => {
    expect(between([2, 1, 3, 4, 0], [1, 2, 3, 4, 5])).toBe(
      '3 differences | [0] was <2>, expected <1> | [1] was <1>, expected <2> | [4] was <0>, expected <5>',
    );
  });

  test('only a few searches for the nearest are made', () => {
    let reads = 0;
    const sets = (n) =>
      nest(
        100,
        0,
        (inner) =>
          new Set([
            [inner],
            {
              get n() {
                return (reads++, n);
              },
            },
          ]),
      );
    between(sets(1), sets(2));
    expect(reads).toBeLessThan(6000);
  });
});

describe('leftovers in any order', () => {
  test.each([
    [
      'payments',
      'payment',
      'had no item matching "payment"; the nearest is [0] "payments" | [0] was "payments", expected "payment"',
    ],
    ['\u0430bc', 'x', '2 differences | had no item matching "x" | [0] "\u0430bc" was not expected'],
    [Promise.resolve(), 1, expect.stringContaining('the nearest is [0] Promise')],
    [
      { a: [1] },
      { a: [2] },
      'had no item matching { a: [2] }; the nearest is [0] { a: [1] } | [0].a[0] was <1>, expected <2>',
    ],
  ])('%p beside %p', (actual, expected, text) => {
    expect(between(new Set([actual]), new Set([expected]))).toEqual(text);
  });

  test('a Set that lacks one member is nearer than a value of another type', () => {
    expect(mismatchOf([5, new Set([1])], h.hasItem(new Set([1, 2])))).toMatch(
      /the nearest: \| \[1] had no item matching <2>/,
    );
  });
});

describe('lines', () => {
  const long = 'x'.repeat(200);

  test('are compared as lines if either side has three, and five are shown in full', () => {
    expect(between('aa\nbb\ncc', 'aa')).toMatch(/^differed at line 2 /);
    expect(between('a\n1\n2\n3\n4\n5', 'a')).toMatch(/\+ 5$/);
  });

  test('only the first changed line moves its window to the column', () => {
    const text = (end) => `before${long}\n${long}${end}\nsecond${end}${long}\n`;
    expect(between(text('a'), text('b')).match(/ (before|second)/g)).toHaveLength(3);
  });

  test('a text with two changed lines is nearer than one that is all different', () => {
    const text = (mark) => `${long}\na${mark}\nb\nc${mark}\n${long}`;
    expect(mismatchOf([`${long}?`.repeat(2), text(1)], h.hasItem(text(2)))).toContain(
      '[1] differed at lines 2 and 4',
    );
  });
});

test.each([
  [
    [Promise.resolve()],
    h.not([1]),
    '[0] was Promise { … }, expected not <1> (a Promise, not a number) | Hint: the value is a promise: await it.',
  ],
  [
    new Map([[{ k: 1 }, 0]]),
    h.equalTo(
      new Map([
        [{ k: 1 }, 0],
        [{ k: 2 }, 0],
      ]),
    ),
    '.get({ k: 2 }) was missing, expected <0>',
  ],
  [
    new (class URL {})(),
    h.equalTo(new URL('http://h')),
    'was URL {} (of a different class with the same name)',
  ],
  [
    new URL('http://h'),
    h.equalTo(new (class URL {})()),
    'was URL("http://h/") (of a different class with the same name)',
  ],
  [
    Object(Symbol('k')),
    h.equalTo(Object(Symbol('k'))),
    'was Symbol(Symbol(k)) (they differ in a part that is not shown)',
  ],
  [Object(1), h.equalTo(Object(2)), 'was Number(1)'],
  [{ a: undefined }, h.not(h.hasDeepProperties({ a: {} })), '.a was undefined, expected not {}'],
  [
    withThrowingGetter('a'),
    h.not(h.hasDeepProperties({ a: { b: 1 } })),
    '.a threw Error("G") when read, expected not { b: 1 }',
  ],
])('explains case %#', (actual, matcher, text) => {
  expect(mismatchOf(actual, matcher)).toBe(text);
});

test('a part that differs decides the verdict, before or after a part that cannot be judged', () => {
  const rows = (n) => [new WeakSet(), n, new WeakSet()];
  expect(verdictOf(rows(1), h.equalTo(rows(1)))).toBe('unjudged');
  expect(verdictOf(rows(1), h.equalTo(rows(2)))).toBe('mismatch');
  // A message needs the later parts too, and they must not weaken the verdict.
  expect(() => h.assertThat(rows(1), h.not(h.equalTo(rows(2))))).not.toThrow();
  expect(mismatchOf(rows(1), h.equalTo(rows(2)))).toContain('[1] was <1>, expected <2>');
});
