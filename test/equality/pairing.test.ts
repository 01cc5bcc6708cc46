import fc from 'fast-check';
import * as h from '../../index';
import { bruteForce } from '../support/brute-force';
import { mismatchOf, verdictOf } from '../support/outcome';
import { check } from '../support/property';
import { nest, range, shuffled } from '../support/values';

test('any order agrees with brute force on all three outcomes, for a mix of values and matchers', () => {
  const value = fc
    .constantFrom(
      () => 0,
      () => 1,
      () => 2,
      () => 'a',
      () => ({ a: { b: 1 } }),
      () => ({ a: { b: 2 } }),
      () => new WeakSet(),
    )
    .map((make) => make());
  const matcher = fc.constantFrom(
    h.greaterThan(0),
    h.lessThan(2),
    h.anything(),
    h.isNumber(),
    { a: { b: h.greaterThan(0) } },
    { a: h.anything() },
  );
  check(
    [
      fc.array(fc.tuple(value, fc.oneof(value, matcher)), { maxLength: 5 }),
      fc.array(value, { maxLength: 1 }),
    ],
    (pairs, more) => {
      const [actual, expected] = [[...pairs.map(([one]) => one), ...more], pairs.map(([, other]) => other)];
      const perfect = (accepted) =>
        bruteForce(
          expected.map((other) => actual.map((one) => accepted.includes(verdictOf(one, h.asMatcher(other))))),
        ) === actual.length;
      const verdict = perfect(['match']) ? 'match' : perfect(['match', 'unjudged']) ? 'unjudged' : 'mismatch';
      expect(verdictOf(actual, h.hasSameItemsAs(expected))).toBe(verdict);
    },
    10,
  );
});

test('a plain value gives up its partner to a matcher that needs that very one', () => {
  const [one, twin] = [{ a: { b: {} } }, { a: { b: {} } }];
  for (const actual of [
    [one, twin],
    [twin, one],
  ]) {
    expect(h.containsInAnyOrder(one, h.sameInstance(one)).matches(actual)).toBe(true);
    expect(h.containsInAnyOrder(one, { a: { b: h.sameInstance(one.a.b) } }).matches(actual)).toBe(true);
  }
});

test.each([
  ['a field', (n) => ({ n })],
  ['a fraction', (n) => [n / 7]],
  ['a field twenty levels down', (n) => nest(20, n)],
  ['a key', (n) => ({ [`k${n}`]: 0 })],
  ['the order of items', (n) => [n % 50, Math.floor(n / 50)]],
  ['which key holds what', (n) => ({ a: n % 50, b: Math.floor(n / 50) })],
  ['a member', (n) => new Set([n])],
  ['an entry', (n) => new Map([[n % 50, Math.floor(n / 50)]])],
  ['a date', (n) => new Date(n)],
  ['nothing', () => ({ a: [1] })],
])('values that differ in %s pair in linear time', (_name, make) => {
  let reads = 0;
  const counted = (n) => ({
    get value() {
      return (reads++, make(n));
    },
  });
  expect(h.hasSameItemsAs(range(1000).map(counted)).matches(shuffled(range(1000)).map(counted))).toBe(true);
  expect(reads).toBeLessThan(20_000);
});

test('the nearest leftover is found for each missing item', () => {
  const row = (id, a, b) => ({ id, a, b });
  expect(
    mismatchOf([row(2, 'y', 0), row(1, 'x', 0)], h.containsInAnyOrder(row(1, 'x', 1), row(2, 'y', 2))),
  ).toMatch(/^2 differences \| .* \| \[1].b was <0>, expected <1> \| .* \| \[0].b was <0>, expected <2>$/);
});
