import { test } from 'node:test';
import { assertMatcherContract } from 'hamcrest-ts/testing';
import { hasNoRepeats } from '../src/index.ts';

test('hasNoRepeats keeps the contract', () => {
  assertMatcherContract(hasNoRepeats(), {
    matches: [[], [1, '1'], [{ id: 1 }, { id: 2 }]],
    mismatches: [
      [1, 1],
      [{ id: 1 }, 2, { id: 1 }],
    ],
    cannotJudge: ['aa', new Set([1]), [new Blob(['a']), new Blob(['b'])]],
  });
});
