import { snapshot } from 'hamcrest-ts/snapshot';
import { allOf, equivalentTo, hasProperty, isString, not } from '../../../index';
import { messageOf, verdictOf } from '../../support/outcome';
import { awkward } from '../../support/values';

test('it judges as equivalentTo does', () => {
  const values = [
    undefined,
    0,
    -0,
    { a: 1 },
    { a: 1, b: undefined },
    { a: 'x' },
    { a: isString() },
    new WeakMap(),
    new WeakMap(),
  ];
  const verdictsOf = (matcherFor) =>
    values.flatMap((one) => values.map((other) => verdictOf(one, matcherFor(other))));
  expect(verdictsOf(snapshot)).toEqual(verdictsOf(equivalentTo));
  expect(new Set(verdictsOf(snapshot)).size).toBe(3);
});

test('an empty snapshot passes for no value, even under not', () => {
  for (const value of [undefined, ...Object.values(awkward)]) {
    expect([verdictOf(value, snapshot()), verdictOf(value, not(snapshot()))]).toEqual([
      'unjudged',
      'unjudged',
    ]);
  }
});

test('a failure ends with the command, once', () => {
  const matcher = allOf(hasProperty('a', snapshot(2)), hasProperty('b', snapshot(3)), hasProperty('c', 4));
  const message = messageOf({ a: 1, b: 1, c: 1 }, matcher);
  expect(message).toMatch(/Hint: if the change is intended, run npx hamcrest-ts update$/);
  expect(message.match(/npx/g)).toHaveLength(1);
  expect(messageOf(1, snapshot())).toMatch(
    /was <1>.*\n *Hint: to write the value into the snapshot, run npx hamcrest-ts update$/,
  );
});

test('it refuses a second argument', () => {
  expect(() => snapshot(1, {})).toThrow(/It takes no options/);
});

test('outside the command it captures no stack', () => {
  const capture = jest.spyOn(Error, 'captureStackTrace');
  expect(snapshot(1).matches(1)).toBe(true);
  expect(capture).not.toHaveBeenCalled();
  capture.mockRestore();
});
