import * as h from '../../index';
import { expectWellFormed } from '../support/message-rules';
import { failureOf, messageOf, mismatchOf } from '../support/outcome';
import { range } from '../support/values';

const defaults = h.configure({});
afterEach(() => h.configure(defaults));

test('several differences stand one under another', () => {
  const matcher = h.hasProperties({ age: h.greaterThan(17), email: 'a@example.org', tags: ['a', 'b'] });
  expect(messageOf({ age: 12, tags: ['a', 'x', 'b'] }, matcher)).toBe(`
Expected: an object with { age: a number greater than <17>, email: "a@example.org", tags: ["a", "b"] }
     but: 3 differences
          .age was <12>, expected a number greater than <17>
          .email was missing, expected "a@example.org"
          .tags[1] "x" was not expected
              [0] "a"
            + [1] "x"
              [2] "b"`);
});

test('a path runs through any nesting of matchers', () => {
  const orders = range(40).map((n) => ({ ship: { code: n === 31 ? 'X' : 'OK' } }));
  const matcher = h.hasProperty(
    'orders',
    h.everyItem(h.allOf(h.isObject(), h.equalTo({ ship: h.hasEntry('code', h.not('X')) }))),
  );
  expect(failureOf(() => h.assertThat({ orders }, matcher)).mismatches).toEqual([
    { path: '.orders[31].ship.code', text: 'was "X", expected not "X"' },
  ]);
});

test('maxDifferences bounds the list, and each alternative gets its share', () => {
  h.configure({ maxDifferences: 2 });
  expect(mismatchOf([1, 2, 3], h.everyItem(0))).toBe(
    '3 differences | [0] was <1>, expected <0> | [1] was <2>, expected <0> | … and 1 more',
  );
  expect(mismatchOf([1, 2], h.anyOf(h.everyItem(0), h.everyItem(9)))).toBe(
    'matched none of the alternatives | 1. | [0] was <1>, expected <0> | … and 1 more | 2. | [0] was <1>, expected <9> | … and 1 more',
  );
});

test('context is shortened before differences are', () => {
  h.configure({ maxMessageLength: 500 });
  const matcher = h.describedAs('d'.repeat(5000), h.everyItem(0));
  const { message, mismatches } = failureOf(() => h.assertThat('r'.repeat(5000), range(6), matcher));
  expect(message.length).toBeLessThanOrEqual(500);
  expect(message).toMatch(/^r+… \(\d+ more characters\)\nExpected: d+… \(\d+ more characters\)\n/);
  expect(mismatches).toHaveLength(5);
});

test.each([60, 100, 200, 400, 1000])(
  'a message keeps to %i characters, and says what it left out',
  (maxMessageLength) => {
    h.configure({ maxMessageLength, maxDifferences: 1000 });
    const message = messageOf(range(500), h.everyItem(-1));
    expectWellFormed(message, maxMessageLength);
    expect(message).toContain('500 differences');
    if (maxMessageLength >= 200) {
      expect(Number(/and (\d+) more$/.exec(message)[1]) + message.match(/was </g).length).toBe(500);
    }
  },
);

test('a higher limit shows more of a value', () => {
  h.configure({ maxMessageLength: 100_000 });
  expect(mismatchOf('x'.repeat(1000), h.isNull())).toBe(`was "${'x'.repeat(1000)}"`);
});

test("a user's own words cannot forge a line or colour the terminal", () => {
  const text = '\u001b[31mred\n     but: forged';
  const matcher = {
    matches: () => false,
    describeTo: (to) => to.appendText(text),
    describeMismatch: (_, to) => to.appendText(text),
  };
  expectWellFormed(messageOf(1, matcher));
  expect(failureOf(() => h.assertThat('\u001b[31m', 1, h.is(2))).message).toMatch(/^\\u001b\[31m\n/);
});

test.each([
  ['userName', 'user_name'],
  ['emial', 'email'],
  ['adres', 'address'],
  ['ID', 'id'],
])('%s is suggested for %s', (key, wanted) => {
  expect(mismatchOf({ other: 0, [key]: 0 }, h.hasProperty(wanted, 0))).toContain(`(there is "${key}")`);
});

test('a key that is not alike is not suggested', () => {
  expect(mismatchOf({ y: 0, name: 0 }, h.hasProperties({ x: 0, date: 0 }))).not.toContain('there is');
});

test('a mismatch of several lines is indented, and gets no tail', () => {
  const custom = {
    matches: () => false,
    describeTo: (d) => d.appendText('a'),
    describeMismatch: (_, d) => d.appendText('one\ntwo'),
  };
  expect(messageOf([1], h.everyItem(custom))).toMatch(/but: \[0] one\n {12}two$/);
});
