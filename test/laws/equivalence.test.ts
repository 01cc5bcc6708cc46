import fc from 'fast-check';
import * as h from '../../index';
import { makers } from '../support/makers';
import { failureOf, verdictOf } from '../support/outcome';
import { check } from '../support/property';
import { copy, data, matcher, value } from './arbitraries';

test('what equalTo accepts, equivalentTo with useEquals accepts', () => {
  const twins = fc.oneof(
    data.map((one) => [one, copy(one)]),
    fc.constantFrom(...Object.values(makers)).map(([make]) => [make(1), make(1)]),
    fc.tuple(value, matcher),
  );
  check([twins, fc.boolean()], ([one, other], anyOrder) => {
    const [actual, expected] = [one, other].map((part) => ({ a: new Set([part, 'x']), b: [part] }));
    fc.pre(h.equalTo(expected).matches(actual));
    expect(verdictOf(actual, h.equivalentTo(expected, { useEquals: true, anyOrder }))).toBe('match');
  });
});

test('a change at an ignored path never matters, and one at any other always does, and is named', () => {
  const key = fc.constantFrom('a', 'b');
  const tree = (depth) => (depth === 0 ? 0 : { a: tree(depth - 1), b: tree(depth - 1) });
  const pattern = fc
    .tuple(fc.array(fc.constantFrom('a', 'b', '*', '**'), { maxLength: 2 }), key)
    .map((steps) => steps.flat());
  check(
    [fc.tuple(key, key, key), fc.array(pattern, { maxLength: 2 })],
    (keys, patterns) => {
      const changed = tree(3);
      changed[keys[0]][keys[1]][keys[2]] = 1;
      const covers = (steps) =>
        new RegExp(`^${steps.map((step) => ({ '*': '.', '**': '.*' })[step] ?? step).join('')}`).test(
          keys.join(''),
        );
      const run = () =>
        h.assertThat(
          changed,
          h.equivalentTo(tree(3), { ignoring: patterns.map((steps) => steps.join('.')) }),
        );
      if (patterns.some(covers)) expect(run).not.toThrow();
      else expect(failureOf(run).mismatches.map(({ path }) => path)).toEqual([`.${keys.join('.')}`]);
    },
    10,
  );
});

test('anyOrder agrees with trying every order, with a tolerance and ignored keys too', () => {
  const orders = (list) =>
    list.length === 0
      ? [[]]
      : list.flatMap((item, index) => orders(list.toSpliced(index, 1)).map((rest) => [item, ...rest]));
  const list = fc.array(fc.record({ id: fc.nat(), n: fc.nat(3) }), { minLength: 3, maxLength: 4 });
  check(
    [list, list, fc.constantFrom(undefined, 1)],
    (actual, expected, tolerance) => {
      const fits = (order) =>
        order.length === expected.length &&
        order.every(({ n }, index) => Math.abs(n - expected[index].n) <= (tolerance ?? 0));
      expect(
        h.equivalentTo(expected, { anyOrder: true, tolerance, ignoring: ['*.id'] }).matches(actual),
      ).toBe(orders(actual).some(fits));
    },
    10,
  );
});

test('looking many items up at once gives the verdict of looking each up in turn', () => {
  const few = fc.array(fc.oneof(fc.nat(3), data, fc.constantFrom(Promise.resolve(), h.isString(), /a/)), {
    minLength: 2,
    maxLength: 4,
  });
  const padded = (list) => [...list, ...Array(20).fill('pad')];
  check([few, few], (items, wanted) => {
    expect(verdictOf(padded(items), h.hasItems(...padded(wanted)))).toBe(
      verdictOf(padded(items), h.allOf(...wanted.map((one) => h.hasItems(one, 'pad')))),
    );
    expect(verdictOf(items, h.everyItem(h.inArray(padded(wanted))))).toBe(
      verdictOf(items, h.everyItem(h.inArray([...wanted, 'pad']))),
    );
  });
});
