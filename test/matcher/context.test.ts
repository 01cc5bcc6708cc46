import * as h from '../../index';
import { verdictOf } from '../support/outcome';
import { range } from '../support/values';

test.each([
  ['not', (matcher) => h.not(h.not(matcher))],
  ['describedAs', (matcher) => h.describedAs('it', matcher)],
  ['anyOf', h.anyOf],
  [
    'a custom matcher',
    (matcher) => h.defineMatcher('function', 'it', (fn, check) => check.that(fn, matcher)),
  ],
])('the branches of allOf see one call, also through %s', (_name, wrap) => {
  const action = jest.fn(() => 1);
  expect(h.allOf(h.returns(1), wrap(h.returns(1))).matches(action)).toBe(true);
  expect(action).toHaveBeenCalledTimes(1);
});

test("an assertion inside the called function does not share the outer matcher's call", () => {
  const inner = jest.fn(() => 1);
  const outer = () => [1, 2].every(() => h.returns(1).matches(inner));
  expect([h.allOf(h.returns(true)).matches(outer), inner.mock.calls.length]).toEqual([true, 2]);
});

test.each([
  ['hasProperty', (matcher) => h.hasProperty('at', matcher)],
  ['hasProperties', (matcher) => h.hasProperties({ at: matcher })],
  ['hasPropertyAtPath', (matcher) => h.hasPropertyAtPath('at', matcher)],
  ['hasDeepProperties', (matcher) => h.hasDeepProperties({ at: matcher })],
  ['equalTo', (matcher) => h.equalTo({ at: matcher })],
  ['equivalentTo', (matcher) => h.equivalentTo({ at: matcher })],
  ['having', (matcher) => h.having('at', (item) => item.at, matcher)],
  ['hasEntry', (matcher) => h.hasEntry('at', matcher)],
  ['hasValue', h.hasValue],
])('inArray indexes its options once for a walk, also through %s', (_name, wrap) => {
  let reads = 0;
  const options = range(300).map((n) => ({
    get n() {
      return (reads++, n);
    },
  }));
  expect(
    verdictOf(
      range(300).map((n) => ({ at: { n } })),
      h.everyItem(wrap(h.inArray(options))),
    ),
  ).toBe('match');
  expect(reads).toBeLessThan(300 * 10);
});
