import fc from 'fast-check';
import * as h from '../../index';
import { assertMatcherContract } from '../../integrations/testing';
import { failureOf } from '../support/outcome';
import { endless } from '../support/values';

const isEven = (decide = (n) => n % 2 === 0) => h.defineMatcher('number', 'an even number', decide);
const EXAMPLES = { matches: [0, 2], mismatches: [1], cannotJudge: ['2'] };
const OF_TWO_OUTCOMES = { matches: [2], mismatches: [1] };
const OF_LISTS = () => ({ matches: [[2, 1]], mismatches: [[]] });
const ofLists = (decide) => h.defineMatcher(Array, 'a list', decide);

/** A plain matcher of even numbers that keeps the contract, but for `changes`. */
const plain = (changes) => ({
  matches: (n) => typeof n === 'number' && n % 2 === 0,
  describeTo: (description) => description.appendText('an even number'),
  describeMismatch: (n, description) => description.appendText('was ').appendValue(n),
  ...changes,
});

test('a matcher of any form can keep it, with any iterables', () => {
  const evens = fc.sample(
    fc.integer().map((n) => 2 * n),
    { seed: 1 },
  );
  expect(() => {
    assertMatcherContract(isEven(), {
      matches: evens,
      mismatches: new Set([1]),
      cannotJudge: ['2'].values(),
    });
    assertMatcherContract(plain({}), OF_TWO_OUTCOMES);
    assertMatcherContract(
      ofLists((list) => list.map((item) => item.toFixed()).length > 0),
      OF_LISTS(),
    );
  }).not.toThrow();
});

function counting() {
  let count = 0;
  return plain({
    describeMismatch: (_n, description) => description.appendText(`was odd, ${++count} times`),
  });
}

const withFlagG = (pattern) => h.defineMatcher('string', 'a word', (text) => pattern.test(text));

test.each([
  ['gets its verdict', 'mismatches[0]: <1>', 'move the example to matches', isEven(() => true), EXAMPLES],
  [
    'gets its verdict',
    'matches[0]: <2>',
    'return true or false',
    plain({ matches: (n) => (n === 2 ? 'yes' : false) }),
    OF_TWO_OUTCOMES,
  ],
  ['not swaps', 'cannotJudge[0]: "2"', 'Name its type', plain({}), EXAMPLES],
  [
    'not swaps',
    'mismatches[0]: "1"',
    'move the example to cannotJudge',
    isEven(),
    { matches: [2], mismatches: ['1'] },
  ],
  [
    'inside another matcher',
    'mismatches[0]: <1>',
    'asymmetricMatch',
    plain({ asymmetricMatch: () => true }),
    OF_TWO_OUTCOMES,
  ],
  ['a second run', 'matches[0]: "a"', 'flag g', withFlagG(/a/g), { matches: ['a'], mismatches: [] }],
  ['a second run', 'mismatches[0]: <1>', 'Keep no state', counting(), OF_TWO_OUTCOMES],
  [
    'not changed',
    'matches[0]: [1, 2]',
    'Work on a copy',
    ofLists((list) => list.sort().length > 0),
    OF_LISTS(),
  ],
  [
    'not changed',
    'matches[0]: [Set {}]',
    'Work on a copy',
    ofLists(([set]) => (set.clear(), true)),
    { matches: [[new Set([1])]], mismatches: [] },
  ],
  [
    'crashes it',
    'a value of another type: <1n>',
    'Name its type',
    plain({ matches: (n) => n % 2 === 0 }),
    OF_TWO_OUTCOMES,
  ],
  ['crashes it', 'mismatches[0]: []', 'check.cannotJudge', ofLists((list) => !!list[0].toFixed), OF_LISTS()],
  [
    'not empty',
    'description was empty',
    'A returned string',
    plain({ describeTo: () => 'an even number' }),
    OF_TWO_OUTCOMES,
  ],
  ['not empty', 'mismatch was empty', 'Append the words', plain({ describeMismatch() {} }), OF_TWO_OUTCOMES],
  [
    '[object Object]',
    'description was "like [object Object]"',
    'appendValue',
    h.describedAs(`like ${{}}`, isEven()),
    EXAMPLES,
  ],
  [
    '[object Object]',
    'under not was "had [object Object]"',
    'appendValue',
    ofLists((list, check) => (check.found(`had ${list[0]}`), true)),
    { matches: [[{}]], mismatches: [] },
  ],
])('%#: a breach of "%s" names the rule, %s and the fix', (rule, example, fix, matcher, examples) => {
  const { message, stack } = failureOf(() => assertMatcherContract(matcher, examples));
  expect(message.split('\n')[2]).toContain(rule);
  expect(message).toContain(example);
  expect(message.split('Fix: ')[1]).toContain(fix);
  expect(stack.split(/\n +at /)[1]).toContain('testing.test.ts');
});

test.each([
  [isEven, EXAMPLES, 'If you have its factory, call that'],
  [isEven(), undefined, 'examples of the form'],
  [isEven(), { ...EXAMPLES, cantJudge: [] }, 'examples of the form'],
  [isEven(), { matches: [2] }, 'a list of values for mismatches'],
  [isEven(), { matches: '2', mismatches: [] }, 'a list of values for matches'],
  [isEven(), { matches: [], mismatches: [] }, 'at least one example'],
  [isEven(), { matches: endless(), mismatches: [] }, 'a list that ends'],
])('%#: misuse is refused with the fix', (matcher, examples, words) => {
  expect(() => assertMatcherContract(matcher, examples)).toThrow(words);
});

test('it counts as one assertion', () => {
  const listener = jest.fn();
  const stop = h.onAssertion(listener);
  assertMatcherContract(isEven(), EXAMPLES);
  stop();
  expect(listener).toHaveBeenCalledTimes(1);
});
