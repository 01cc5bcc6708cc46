import { greaterThan, satisfies } from '../../index';
import { Comparison } from '../../src/equality/walking/comparison';
import { PairMap } from '../../src/equality/walking/pair-map';
import { Visited } from '../../src/equality/walking/visited';
import { areIdentical } from '../../src/value/read';
import { EQUAL_TO } from '../../src/matcher/equal-values';
import { compare } from '../support/outcome';
import { nest, range } from '../support/values';

const TOP = { pathsAhead: undefined, getterDepth: 0, isInsideGetter: false };

describe.each([
  ['arrays', (inner) => [inner]],
  ['literals', (next) => ({ next })],
  ['Maps', (inner) => new Map([[1, inner]])],
  ['members that need trials', (inner) => new Set([inner, Promise])],
])('the levels of %s', (_name, wrap) => {
  const startingAt = (depth) => () =>
    new Comparison(EQUAL_TO).compare(nest(30, new Date(0), wrap), nest(30, new Date(0), wrap), depth, TOP);

  test('count towards the limit of 100,000', () => {
    expect(startingAt(100_000 - 30)()).toBeUndefined();
    expect(startingAt(100_000 - 29)).toThrow(
      new RangeError('The values are nested over 100,000 levels deep. Compare a part of them at a time.'),
    );
  });
});

test('trials count as levels too, and may nest 200 deep', () => {
  const twins = (depth) => nest(depth, /leaf/, (inner) => new Set([[inner], [inner]]));
  const startingAt = (depth, levels) => () =>
    new Comparison(EQUAL_TO).compare(twins(levels), twins(levels), depth, TOP);
  expect(startingAt(100_000 - 4, 2)()).toBeUndefined();
  expect(startingAt(100_000 - 3, 2)).toThrow('100,000 levels');
  const forks = (depth) => nest(depth, 1, (inner) => new Set([[inner, Promise.resolve()]]));
  expect(new Comparison(EQUAL_TO).run(forks(200), forks(200))?.verdict).toBe(0);
  expect(() => new Comparison(EQUAL_TO).run(forks(201), forks(201))).toThrow(
    new RangeError('Items in any order look alike for over 200 levels. Compare them as arrays.'),
  );
});

test('depth takes no stack', () => {
  for (const wrap of [(inner) => [inner], (inner) => new Map([[1, inner]])]) {
    expect(new Comparison(EQUAL_TO).run(nest(4000, 1, wrap), nest(4000, 1, wrap))).toBeUndefined();
  }
});

/** An object that counts the reads of its one field. */
function counted(value = 1) {
  const get = jest.fn(() => value);
  return [Object.defineProperty({}, 'n', { get, enumerable: true }), () => get.mock.calls.length];
}

test('a short cycle is gone round once', () => {
  const [[actual, reads], [expected]] = [counted(), counted()];
  for (const value of [actual, expected]) value.self = value;
  expect([new Comparison(EQUAL_TO).run(actual, expected), reads()]).toEqual([undefined, 1]);
});

test('a shared pair is remembered if it was costly or is deep, and not otherwise', () => {
  const readsOf = (size, depth) => {
    const [[actual, reads], [expected]] = [counted(range(size)), counted(range(size))];
    const [one, other] = [actual, expected].map((value) => nest(depth, [value, value]));
    expect(new Comparison(EQUAL_TO).run([range(1000), one], [range(1000), other])).toBeUndefined();
    return reads();
  };
  expect([readsOf(199, 0), readsOf(200, 0), readsOf(0, 21), readsOf(0, 22)]).toEqual([2, 1, 2, 1]);
});

test.each([
  ['a leaf', (n) => new Date(n)],
  ['a branch', (n) => [n]],
  ['lists of two lengths', (n) => range(n)],
])('a deep difference in %s is still one when it is met again', (_name, make) => {
  const [one, other] = [make(1), make(2)];
  const comparison = new Comparison(EQUAL_TO);
  expect(
    [23, 24, 30, 30].map((depth) => comparison.run(nest(depth, one), nest(depth, other))?.verdict),
  ).toEqual([0, 0, 0, 0]);
  expect(comparison.run(one, other)?.verdict).toBe(0);
});

test('deep values that are equal, empty ones too, are equal when met again', () => {
  const [one, other] = [
    [[], [1]],
    [[], [1]],
  ];
  const comparison = new Comparison(EQUAL_TO);
  expect(comparison.run(nest(30, one), nest(30, other))).toBeUndefined();
  expect([0, 1].map((index) => comparison.run(one[index], other[index]))).toEqual([undefined, undefined]);
});

test('a matcher is equal to itself, among members too', () => {
  const big = greaterThan(3);
  expect([compare([big], [big]), compare(new Set([big]), new Set([big]))]).toEqual(['match', 'match']);
});

test("a matcher's outcome is kept for each value, if asked, for the first 10,000", () => {
  const predicate = jest.fn(() => true);
  const matcher = satisfies('x', predicate);
  const comparison = new Comparison(EQUAL_TO);
  const runs = (values, keep) => {
    predicate.mockClear();
    for (const value of values) comparison.matchers.judge(value, matcher, keep);
    return predicate.mock.calls.length;
  };
  expect([runs([1, 1], false), runs([-1, -2, 0, -0, 0, -0], true)]).toEqual([2, 4]);
  runs(
    range(9995).map((n) => n + 1),
    true,
  );
  expect([runs([1], true), runs(['last', 'more', 'more'], true)]).toEqual([0, 3]);
});

test('a subclass of Array, or an imitation, is not taken for a plain array', () => {
  const imitation = (n) => Object.assign(Object.create(Array.prototype), { n });
  expect(compare(imitation(1), imitation(2))).toBe('mismatch');
});

test('areIdentical compares lists item by item', () => {
  expect([
    areIdentical([1, 2], [1, 2]),
    areIdentical([1, 2], [1, 3]),
    areIdentical([1], [1, 2]),
    areIdentical([], []),
  ]).toEqual([true, false, false, true]);
});

test('a PairMap holds several second keys for one first, and the latest value of each', () => {
  const map = new PairMap();
  for (const [other, value] of [
    ['a', 1],
    ['b', 2],
    ['a', 3],
    ['b', 4],
  ]) {
    map.set('x', other, value);
  }
  expect([map.get('x', 'a'), map.get('x', 'b'), map.get('x', 'c'), map.get('y', 'a'), map.writes]).toEqual([
    3,
    4,
    undefined,
    undefined,
    4,
  ]);
});

test('undoing forgets all results since the mark, except mismatches', () => {
  const visited = new Visited();
  const [kept, equal, unknown, different] = [{}, {}, {}, {}];
  visited.remember(kept, kept, TOP, undefined);
  const { mark } = visited;
  visited.remember(equal, equal, TOP, undefined);
  visited.remember(unknown, unknown, TOP, { verdict: 1 });
  visited.remember(different, different, TOP, { verdict: 0 });
  visited.undo(mark);
  expect([kept, equal, unknown, different].map((value) => visited.recall(value, value, TOP))).toMatchObject([
    { difference: undefined },
    undefined,
    undefined,
    { difference: { verdict: 0 } },
  ]);
  expect(visited.undone).toBe(3);
});

test('a failed trial undoes only its own results, and one that passes undoes none', () => {
  const [[first, firstReads], [second, secondReads]] = [counted(range(500)), counted(range(500))];
  const twin = { n: range(500) };
  const comparison = new Comparison(EQUAL_TO);
  const branch = comparison.run([1], [2]);
  comparison.tryInBranch(branch, [first], [twin]);
  comparison.tryInBranch(branch, [second, 1], [twin, 2]);
  expect(comparison.run([first, second], [twin, twin])).toBeUndefined();
  expect([firstReads(), secondReads()]).toEqual([1, 2]);
});
