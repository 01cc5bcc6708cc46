import assert from 'node:assert';
import sinon from 'sinon';
import * as h from '../../index';
import { failureOf, mismatchOf, verdictOf } from '../support/outcome';
import { raise } from '../support/values';

const chai = requireNatively('chai');
const { passesAssertions } = h;

// Vitest's own `expect` is tried in `test/consumers/passes-assertions.test.mjs`.
describe.each([
  ['assertThat', (n) => h.assertThat(n, h.is(1)), /^\[1] was <2>, expected <1>$/],
  ['fail', (n) => void (n === 1 || h.fail('Too many')), /^\[1] failed: Too many/],
  [
    'node:assert',
    (n) => assert.strictEqual(n, 1),
    /^\[1] failed an assertion: \| Expected values .*2 !== 1$/,
  ],
  ["Chai's expect", (n) => chai.expect(n).to.equal(1), /^\[1] failed an assertion: expected 2 to equal 1$/],
  ["Chai's assert", (n) => chai.assert.equal(n, 1), /^\[1] failed an assertion: expected 2 to equal 1$/],
  [
    "Jest's expect",
    (n) => expect(n).toBe(1),
    /^\[1] failed an assertion: \| expect.*Expected: 1 \| Received: 2$/,
  ],
  ['Sinon', (n) => sinon.assert.match(n, 1), /^\[1] failed an assertion: \| expected value to match/],
])('with %s', (_name, block, mismatch) => {
  test('a failure is a mismatch, at the outer path', () => {
    expect([1, 2].map((n) => verdictOf(n, passesAssertions(block)))).toEqual(['match', 'mismatch']);
    expect(mismatchOf([1, 2], h.everyItem(passesAssertions(block)))).toMatch(mismatch);
  });
});

const isAdult = passesAssertions((user) => h.assertThat(user, h.hasProperty('age', h.greaterThan(17))));

test('one of ours keeps its paths, and its cause points at its line', () => {
  const { mismatches, cause } = failureOf(() =>
    h.assertThat({ users: [{ age: 12 }] }, h.hasProperty('users', h.everyItem(isAdult))),
  );
  expect(mismatches).toEqual([
    { path: '.users[0].age', text: 'was <12>, expected a number greater than <17>' },
  ]);
  expect(cause.stack.split(/\n +at /)[1]).toContain('passes-assertions.test.ts');
});

test('a value that one of ours cannot judge fails under not too', () => {
  expect(verdictOf({ age: null }, isAdult)).toBe('unjudged');
  expect(mismatchOf([{ age: null }], h.not(h.hasItem(isAdult)))).toMatch(
    /^\[0]\.age was null \(not a number\)/,
  );
});

test('the search finds the nearest item', () => {
  const isAnn = passesAssertions((user) => h.assertThat(user, h.hasProperties({ name: 'Ann', age: 34 })));
  expect(
    mismatchOf(
      [
        { name: 'Bob', age: 1 },
        { name: 'Ann', age: 33 },
      ],
      h.hasItem(isAnn),
    ),
  ).toMatch(/the nearest: \| \[1]\.age was <33>/);
});

test('a reason is a heading, and a soft block gives all its failures', () => {
  const softly = passesAssertions((user) =>
    h.assertSoftly((assertThat) => {
      assertThat('The name', user.name, h.is('Ann'));
      assertThat(user, h.hasProperty('age', 34));
    }),
  );
  expect(mismatchOf({ name: 'Bob', age: 1 }, softly)).toBe(
    '2 differences | The name | was "Bob", expected "Ann" | .age was <1>, expected <34>',
  );
});

test.each([
  ['a crash', (value) => value.a.b, TypeError],
  ["the code's own error", () => raise(new RangeError('Too far')), RangeError],
  ["Jest's error for the wrong type", (value) => expect(value).toBeGreaterThan(1), 'must be a number'],
  ['a refusal', (value) => h.assertThat(value, 1), 'needs a matcher'],
])('%s passes through, also under not', (_title, block, error) => {
  expect(() => h.assertThat({}, h.not(passesAssertions(block)))).toThrow(error);
});

test.each([
  [async () => raise(), 'returned a promise. Await'],
  [(n) => n > 1, 'write satisfies'],
  [() => h.is(1), 'Write assertThat(value, matcher)'],
  [() => expect.any(Number), 'Write assertThat(value, matcher)'],
  [function* () {}, 'is a generator'],
])('a block that asserts nothing is refused: %#', (block, words) => {
  expect(() => h.assertThat(2, passesAssertions(block))).toThrow(words);
});
