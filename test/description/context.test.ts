// What a message shows beside the differences, and what it leaves out.
import * as h from '../../index';
import { describedMismatch, failureOf, messageOf } from '../support/outcome';
import { range } from '../support/values';

const users = (count) =>
  range(count).map((n) => ({ id: 1000 + n, name: `User ${n}`, active: true, email: `u${n}@example.org` }));
const flipped = (count) => users(count).with(27, { ...users(28)[27], active: false });
const linesOf = (actual, matcher) => messageOf(actual, matcher).split('\n').slice(1);

describe('the expected part', () => {
  test('takes one line if the differences say what was wanted', () => {
    expect(linesOf(flipped(45), h.equalTo(users(45)))).toEqual([
      'Expected: [{ id: 1000, name: "User 0", active: true, email: "u0@example.org" }, … 44 more]',
      '     but: [27].active was <false>, expected <true>',
      '          [27] is { id: 1027, name: "User 27", active: false, … }',
    ]);
  });

  test('is whole if they do not', () => {
    expect(messageOf(null, h.equalTo(users(5))).match(/@example/g)).toHaveLength(5);
  });
});

test.each([
  ['under not', users(3), h.not(h.equalTo(users(3)))],
  ['under not, in a part', { all: users(3) }, h.not(h.hasProperty('all', users(3)))],
  ['for each alternative', users(3), h.anyOf(h.isNull(), h.isString())],
  ['for each item', [1, 2, 3], h.everyItem(h.equalTo(users(3)))],
])('a long value is printed once: %s', (_name, actual, matcher) => {
  expect(messageOf(actual, matcher).match(/u2@example/g)).toHaveLength(1);
});

describe('the line that says which item differs', () => {
  const inactive = (item) => linesOf([item], h.everyItem(h.hasProperty('active', true))).slice(2);

  test('stands once, after the last difference in the item', () => {
    const lines = linesOf(users(2), h.everyItem(h.hasProperties({ name: 'User 0', id: 1000 })));
    expect(lines.slice(2).map((line) => line.trim().slice(0, 8))).toEqual([
      '[1].name',
      '[1].id w',
      '[1] is {',
    ]);
  });

  test('is about the innermost item', () => {
    const order = (price) => [{ id: 1, lines: [{ sku: 'A', price }] }];
    expect(linesOf(order(1), h.equalTo(order(2))).at(-1)).toMatch(
      / \[0]\.lines\[0] is \{ sku: "A", price: 1 }$/,
    );
  });

  test('shows no nested value, long text, getter or field with the name of a secret', () => {
    const item = {
      headers: { a: 'secret' },
      note: 'secret'.repeat(10),
      get lazy() {
        return 'secret';
      },
      password: 'secret',
      authorization: 'secret',
      apiKey: 'secret',
      author: 'Ann',
      active: false,
    };
    expect(inactive(item)).toEqual(['          [0] is { author: "Ann", active: false, … }']);
  });

  test('is left out if it would add nothing, or if a handler prints the type', () => {
    class Card {
      number = '4111';
      active = false;
    }
    const undo = h.registerType(Card, { print: () => 'a card' });
    const ofCard = inactive(new Card());
    undo();
    expect([inactive({ active: false }), ofCard]).toEqual([[], []]);
  });

  test('is left out under a heading that shows the whole collection', () => {
    const matcher = h.hasItem(h.hasProperties({ id: 1027, active: true }));
    expect(messageOf(flipped(28).slice(26), matcher)).not.toContain('] is {');
    expect(messageOf(flipped(45), matcher)).toContain('] is {');
  });

  test("is there for a user's matcher too", () => {
    const isActive = h.defineMatcher(
      'object',
      'active',
      (user, check) => (check.found('was off'), user.active),
    );
    expect(linesOf(flipped(40), h.everyItem(isActive)).at(-1)).toMatch(/\[27] is \{ id: 1027,/);
  });
});

describe('an item that only one list has', () => {
  test.each([
    [
      [...'abbc'],
      [...'abc'],
      ['[2] "b" was not expected (it repeats [1])', '  [1] "b"', '+ [2] "b"', '  [3] "c"'],
    ],
    [[...'ac'], [...'abc'], ['[1] "b" was missing', '  [0] "a"', '-     "b"', '  [1] "c"']],
    [[...'xab'], [...'ab'], ['[0] "x" was not expected', '+ [0] "x"', '  [1] "a"']],
    [[], ['a'], ['[0] "a" was missing']],
    [Uint8Array.of(1, 1), Uint8Array.of(1), ['[1] <1> was not expected']],
  ])('stands between its neighbours: %j', (actual, expected, lines) => {
    const [first, ...rest] = linesOf(actual, h.equalTo(expected)).slice(1);
    expect([first.slice(10), ...rest.map((line) => line.slice(12))]).toEqual(lines);
  });

  test('shares its neighbours with the items beside it', () => {
    expect(
      linesOf([1, 8, 9, 2], h.equalTo([1, 2]))
        .slice(4)
        .map((line) => line.slice(12)),
    ).toEqual(['  [0] 1', '+ [1] 8', '+ [2] 9', '  [3] 2']);
  });

  test('is called a repeat in any order too', () => {
    expect(messageOf([1, 2, 2], h.containsInAnyOrder(2, 1))).toContain(
      '[1] is the same as [2], so it is a repeat',
    );
  });
});

test('a short list with several changes is shown whole', () => {
  expect(linesOf([1, 10, 2], h.equalTo([1, 2, 10])).at(-1)).toBe('          the value is [1, 10, 2]');
});

test('a stray key is shown in its object', () => {
  expect(linesOf({ apple: 1, undefined: NaN }, h.equalTo({ apple: 1 })).slice(1)).toEqual([
    '     but: .undefined was an extra key, named "undefined", with the value <NaN>',
    '          the value is { apple: 1, undefined: NaN }',
  ]);
});

describe('text', () => {
  test('of several lines is shown as lines, inside a value too', () => {
    expect(
      linesOf({ log: 'a "b"\n- c \n\u001b' }, h.isNull())
        .slice(1)
        .map((line) => line.slice(10)),
    ).toEqual(['was {', '  log: """', '    | a "b"', '    | - c\\u0020', '    | \\u001b', '  """', '}']);
  });

  test.each([
    ['<a href="/">', `'<a href="/">'`],
    ['{"a":"it\'s"}', '`{"a":"it\'s"}`'],
    ['say "hi"', '"say \\"hi\\""'],
  ])('%s is shown as %s', (text, shown) => {
    expect(linesOf(text, h.isNull())[1]).toBe(`     but: was ${shown}`);
  });
});

test.each([
  [flipped(45), h.equalTo(users(45)), '[27].active was <false>, expected <true>'],
  [[1, 2], h.equalTo([1]), '[1] <2> was not expected'],
  [{ a: 1, b: 2 }, h.equalTo({ a: 1 }), '.b <2> was not expected'],
  ['<a b="c">\n\n.', h.isNull(), 'was "<a b=\\"c\\">\\n\\n."'],
])('describeMismatch and mismatches have the plain form, without context: %#', (actual, matcher, text) => {
  const [{ path, text: listed }] = failureOf(() => h.assertThat(actual, matcher)).mismatches;
  expect([describedMismatch(actual, matcher), `${path} ${listed}`.trim()]).toEqual([text, text]);
});
