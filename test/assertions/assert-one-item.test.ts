import * as h from '../../index';
import { butOf, failureOf } from '../support/outcome';

describe('assertOneItem', () => {
  const [ann, bob] = [{ name: 'Ann' }, { name: 'Bob' }];
  const but = (...args) => butOf(failureOf(() => h.assertOneItem(...args)).message);

  test('it gives the item of any collection, and judges each item once', () => {
    const isBob = jest.fn((user) => user === bob);
    expect(h.assertOneItem([ann, bob].values(), h.satisfies('Bob', isBob))).toBe(bob);
    expect(isBob).toHaveBeenCalledTimes(2);
    expect(h.assertOneItem(new Set([ann]))).toBe(ann);
    expect(h.assertOneItem([ann, bob], { name: 'Ann' })).toBe(ann);
    expect(h.assertOneItem([1, undefined], undefined)).toBeUndefined();
  });

  test('a failure shows the count, or the nearest item', () => {
    expect(but([1, 2])).toBe('had 2 items: [1, 2]');
    expect(but([])).toBe('had 0 items: []');
    expect(but([1], undefined)).toContain('had no such item');
    expect(but([ann], { name: 'Anne' })).toContain('[0].name was "Ann"');
    expect(but('a')).toBe('was "a" (a string, not a collection)');
  });

  test('it passes exactly when hasItemCount does', () => {
    const values = [1, 5, 'a'];
    const lists = values.flatMap((a) =>
      values.flatMap((b) => [[a], [a, b], ...values.map((c) => [a, b, c])]),
    );
    for (const list of lists) {
      const passes = h.not(h.throws()).matches(() => h.assertOneItem(list, h.greaterThan(3)));
      expect([list, passes]).toEqual([list, h.hasItemCount(1, h.greaterThan(3)).matches(list)]);
    }
  });

  test('a promise and a second matcher are refused', () => {
    expect(() => h.assertOneItem(Promise.resolve([1]))).toThrow('Await it first');
    expect(() => h.assertOneItem([1], 1, 1)).toThrow('allOf');
  });
});
