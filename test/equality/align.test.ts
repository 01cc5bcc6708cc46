import { align } from '../../src/equality/explaining/align';
import { range } from '../support/values';

/** The hunks, and how many comparisons they took. It fails if one is asked about an item that is not there. */
function aligned(actual, expected) {
  let asked = 0;
  const hunks = align(actual.length, expected.length, (one, other) => {
    if (!(one in actual && other in expected)) throw new Error(`Asked about ${one} and ${other}.`);
    asked++;
    return actual[one] === expected[other];
  });
  return { hunks, asked };
}

test.each([
  ['abc', 'abcde', [[3, 0, 3, 2]], 3],
  ['abcde', 'abc', [[3, 2, 3, 0]], 3],
  ['aaa', 'aaaaa', [[3, 0, 3, 2]], 3],
  ['aaaaa', 'aaa', [[3, 2, 3, 0]], 3],
  ['abXYc', 'abc', [[2, 2, 2, 0]], 4],
  ['abc', 'abXYc', [[2, 0, 2, 2]], 4],
  ['', 'ab', [[0, 0, 0, 2]], 0],
])('one block between %j and %j is found from the two ends', (actual, expected, hunks, asked) => {
  expect(aligned([...actual], [...expected])).toEqual({ hunks, asked });
});

test('several stretches are found, and nothing else', () => {
  expect(aligned([...'aXbcdYZ'], [...'abcQdW']).hunks).toEqual([
    [1, 1, 1, 0],
    [4, 0, 3, 1],
    [5, 2, 5, 1],
  ]);
  expect(aligned([...'Xab'], [...'abY']).hunks).toEqual([
    [0, 1, 0, 0],
    [3, 0, 2, 1],
  ]);
});

test('up to 200 edits are aligned, in a short list or a long one', () => {
  const withInsertions = (count, gap) => range(count * gap).flatMap((n) => (n % gap === 0 ? [-1, n] : [n]));
  expect(aligned(withInsertions(150, 2), range(300)).hunks).toHaveLength(150);
  expect(aligned(withInsertions(200, 100), range(20_000)).hunks).toHaveLength(200);
  expect(aligned(withInsertions(201, 100), range(20_100)).hunks).toHaveLength(1);
});

test('alignment is given up on after two passes and a fixed allowance', () => {
  let calls = 0;
  // Between the two ends, items match at every offset, and a search would follow each of those all the way.
  const hunks = align(
    2000,
    2000,
    (one, other) => (calls++, one + other >= 60 && Math.max(one, other) < 1990),
  );
  expect([hunks.length, calls]).toEqual([1, 2 + 8000 + 20_000]);
});

describe('two long stretches', () => {
  const unrelated = (count) => range(count).map((n) => -1 - n);

  test('that share nothing are given up on after a few samples', () => {
    const { hunks, asked } = aligned(unrelated(5000), range(5000));
    expect([hunks, asked]).toEqual([[[0, 5000, 0, 5000]], 2 + 5 * 401]);
  });

  test('are aligned even if some of the samples were changed', () => {
    const changed = [0, 1000, 2000, 3000, 4000, 5999];
    const actual = range(6000).map((n) => (changed.includes(n) ? -1 : n));
    expect(aligned(actual, range(6000)).hunks).toEqual(changed.map((n) => [n, 1, n, 1]));
  });
});
