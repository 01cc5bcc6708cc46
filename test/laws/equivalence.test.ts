import fc from 'fast-check';
import { allOf, equalTo, isString } from '../../index';
import { makers } from '../support/makers';
import { failureOf, verdictOf } from '../support/outcome';
import { VERDICTS } from '../support/property';
import { copy, data, value, withMatcher } from './arbitraries';
import { law, testWrongMatchers } from './law';

const twins = fc.oneof(
  data.map((one) => ['data', one, copy(one)]),
  fc.constantFrom(...Object.values(makers)).map(([make]) => ['instances', make(1), make(1)]),
  withMatcher(value).map((pair) => ['a matcher', ...pair]),
);

law(
  'what equalTo accepts, equivalentTo with useEquals accepts',
  { given: [twins, fc.boolean()], outcomes: ['data', 'instances', 'a matcher'] },
  (h, [kind, one, other], anyOrder) => {
    const [actual, expected] = [one, other].map((part) => ({ a: new Set([part, 'x']), b: [part] }));
    fc.pre(equalTo(expected).matches(actual));
    expect(verdictOf(actual, h.equivalentTo(expected, { useEquals: true, anyOrder }))).toBe('match');
    return kind;
  },
);

const key = fc.constantFrom('a', 'b');
const tree = (depth) => (depth === 0 ? 0 : { a: tree(depth - 1), b: tree(depth - 1) });
const pattern = fc
  .tuple(fc.array(fc.constantFrom('a', 'b', '*', '**'), { maxLength: 2 }), key)
  .map((steps) => steps.flat());

law(
  'a change at an ignored path never matters, and one at any other always does, and is named',
  {
    given: [fc.tuple(key, key, key), fc.array(pattern, { maxLength: 2 })],
    outcomes: ['ignored', 'named'],
    effort: 10,
  },
  (h, keys, patterns) => {
    const changed = tree(3);
    changed[keys[0]][keys[1]][keys[2]] = 1;
    const covers = (steps) =>
      new RegExp(`^${steps.map((step) => ({ '*': '.', '**': '.*' })[step] ?? step).join('')}`).test(
        keys.join(''),
      );
    const run = () =>
      h.assertThat(changed, h.equivalentTo(tree(3), { ignoring: patterns.map((steps) => steps.join('.')) }));
    const isIgnored = patterns.some(covers);
    if (isIgnored) expect(run).not.toThrow();
    else expect(failureOf(run).mismatches.map(({ path }) => path)).toEqual([`.${keys.join('.')}`]);
    return isIgnored ? 'ignored' : 'named';
  },
);

const orders = (list) =>
  list.length === 0
    ? [[]]
    : list.flatMap((item, index) => orders(list.toSpliced(index, 1)).map((rest) => [item, ...rest]));
const list = fc.array(fc.record({ id: fc.nat(), n: fc.nat(3) }), { minLength: 3, maxLength: 4 });

law(
  'anyOrder agrees with trying every order, with a tolerance and ignored keys too',
  { given: [list, list, fc.constantFrom(undefined, 1)], outcomes: ['match', 'mismatch'], effort: 10 },
  (h, actual, expected, tolerance) => {
    const fits = (order) =>
      order.length === expected.length &&
      order.every(({ n }, index) => Math.abs(n - expected[index].n) <= (tolerance ?? 0));
    const verdict = verdictOf(
      actual,
      h.equivalentTo(expected, { anyOrder: true, tolerance, ignoring: ['*.id'] }),
    );
    expect(verdict).toBe(orders(actual).some(fits) ? 'match' : 'mismatch');
    return verdict;
  },
);

const few = fc.array(fc.oneof(fc.nat(3), data, fc.constantFrom(Promise.resolve(), isString(), /a/)), {
  minLength: 2,
  maxLength: 4,
});
const twoLists = fc.oneof(
  fc.tuple(few, few),
  few.map((items) => [items, items.toReversed()]),
);
const padded = (items) => [...items, ...Array(20).fill('pad')];

law(
  'looking many items up at once gives the verdict of looking each up in turn',
  { given: [twoLists], outcomes: VERDICTS },
  (h, [items, wanted]) => {
    const verdict = verdictOf(padded(items), h.hasItems(...padded(wanted)));
    expect(verdict).toBe(verdictOf(padded(items), allOf(...wanted.map((one) => h.hasItems(one, 'pad')))));
    return verdict;
  },
);

law(
  'an index of many options gives the verdict of trying each in turn',
  { given: [twoLists], outcomes: VERDICTS },
  (h, [items, options]) => {
    const verdict = verdictOf(items, h.everyItem(h.inArray(padded(options))));
    expect(verdict).toBe(verdictOf(items, h.everyItem(h.inArray([...options, 'pad']))));
    return verdict;
  },
);

testWrongMatchers();
