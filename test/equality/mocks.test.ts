import { createMock } from '@golevelup/ts-jest';
import { mock, mockDeep } from 'jest-mock-extended';
import sinon from 'sinon';
import * as h from '../../index';
import { compare, mismatchOf, verdictOf } from '../support/outcome';

describe.each([
  ['createMock', () => createMock()],
  ['a part of createMock', () => createMock().user],
  ['mock', () => mock()],
  ['mockDeep', () => mockDeep()],
  ['a part of mockDeep', () => mockDeep().user],
  ['a proxy with a then', () => new Proxy({}, { get: () => () => true, has: () => true })],
])('%s', (_name, make) => {
  test('is a value that equals only itself', () => {
    const one = make();
    for (const other of [42, {}, make()]) {
      expect([compare(other, one), compare(one, other), compare({ a: other }, { a: one })]).toEqual(
        Array(3).fill('mismatch'),
      );
    }
    expect(verdictOf([1, one], h.containsInAnyOrder(one, 1))).toBe('match');
    expect(verdictOf([one, make()], h.hasUniqueItems())).toBe('match');
    expect(() => h.assertThat(one, h.is(one))).not.toThrow();
    expect(mismatchOf(42, h.equalTo(one))).toBe('was <42> (a mock equals only itself)');
  });

  test('is no matcher, promise or collection', () => {
    expect(() => h.assertThat(1, make())).toThrow('needs a matcher');
    expect(verdictOf(make(), h.isPromise())).toBe('mismatch');
    expect(verdictOf(make(), h.everyItem(1))).toBe('unjudged');
  });
});

test.each([
  ['createMock', () => createMock().user.remove],
  ['mock', () => mock().remove],
  ['mockDeep', () => mockDeep().user.remove],
  ["Sinon's createStubInstance", () => sinon.createStubInstance(Map).delete],
])('a method of %s is a spy', (_name, make) => {
  const remove = make();
  expect(verdictOf(remove, h.wasCalled())).toBe('mismatch');
  remove(7);
  expect(
    [h.wasCalled(), h.wasCalledWith(7), h.wasCalledTimes(1)].map((matcher) => verdictOf(remove, matcher)),
  ).toEqual(Array(3).fill('match'));
});

test('a function that only answers to everything is no spy', () => {
  const everything = new Proxy(() => {}, { get: () => everything, apply: () => [] });
  expect(verdictOf(everything, h.wasCalled())).toBe('unjudged');
});

test('asking leaves nothing on a mock', () => {
  const one = mock();
  const before = Object.keys(one);
  h.isMatcher(one);
  expect(Object.keys(one)).toEqual(before);
});

test("Sinon's matchers work inside ours, and ours inside Sinon's", () => {
  const send = sinon.spy();
  send('a', 5);
  expect(verdictOf(send, h.wasCalledWith(sinon.match.any, sinon.match.number))).toBe('match');
  expect(verdictOf(send, h.wasCalledTimes(sinon.match.number))).toBe('match');
  expect(verdictOf(new Set([{ a: 1 }]), h.equalTo(new Set([sinon.match({ a: 1 })])))).toBe('match');
  expect(mismatchOf([1], h.everyItem(sinon.match.string))).toBe(
    '[0] was <1>, expected sinon.match: typeOf("string")',
  );
  const big = (n) => sinon.match(h.asPredicate(h.greaterThan(n)));
  expect([4, 5].map((n) => send.calledWith('a', big(n)))).toEqual([true, false]);
});
