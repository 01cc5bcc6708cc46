import { stripVTControlCharacters } from 'node:util';
import sinon from 'sinon';
import * as h from '../../index';
import { mismatchOf, verdictOf } from '../support/outcome';

test("our matchers work, and print, inside Jest's", () => {
  class Even extends h.TypeSafeMatcher {
    matchesSafely = (n) => n % 2 === 0;
    describeTo = (description) => description.appendText('an even number');
  }
  const spy = jest.fn();
  spy(4);
  expect(spy).toHaveBeenCalledWith(h.greaterThan(3));
  let message = '';
  try {
    expect({ a: 1, b: 1 }).toEqual({ a: h.greaterThan(3), b: new Even('number') });
  } catch (error) {
    message = stripVTControlCharacters(error.message);
  }
  expect(message).toMatch(/"a": a number greater than <3>,\n.*"b": an even number/);
});

test("Jest's matchers work, and print, inside ours", () => {
  expect(verdictOf({ a: 'x' }, h.hasProperty('a', expect.any(String)))).toBe('match');
  expect(
    verdictOf(
      [{ a: 1, b: 2 }, 'x'],
      h.containsInAnyOrder('x', expect.objectContaining({ a: h.lessThan(2) })),
    ),
  ).toBe('match');
  expect(mismatchOf({ a: 1 }, h.equalTo({ a: expect.any(String) }))).toBe('.a was <1>, expected Any<String>');
  expect(String(h.is(expect.objectContaining({ a: 1 })))).toBe('ObjectContaining { a: 1 }');
});

test("Sinon's spies and stubs are read", () => {
  for (const spy of [sinon.spy(), sinon.stub(), sinon.fake()]) {
    spy(1, 'a');
    expect([h.wasCalledWith(1, 'a'), h.wasCalledWith(1)].map((matcher) => verdictOf(spy, matcher))).toEqual([
      'match',
      'mismatch',
    ]);
  }
});

test("a matcher in Jasmine's style gets the helpers that it calls, and one in Jest's gets none", () => {
  const asymmetricMatch = jest.fn(() => true);
  h.assertThat(
    [1, 2],
    h.equalTo([{ asymmetricMatch }, { asymmetricMatch, $$typeof: Symbol.for('jest.asymmetricMatcher') }]),
  );
  const [[, { equals, contains, pp }], [, none]] = asymmetricMatch.mock.calls;
  const big = h.greaterThan(3);
  expect([equals([5], [big]), equals([big], [5]), equals([1], [big]), equals([big], [1])]).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([contains([1, 5], big), contains([1], big), contains(5, big)]).toEqual([true, false, false]);
  expect([pp('a'), none]).toEqual(['"a"', undefined]);
  expect(() => h.is({ asymmetricMatch: async () => true }).matches(1)).toThrow(
    'asymmetricMatch() returned a promise',
  );
});
