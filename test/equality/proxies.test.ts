import * as h from '../../index';
import { compare, messageOf, verdictOf } from '../support/outcome';
import { raise } from '../support/values';

describe.each([
  ['a plain object', () => ({})],
  ['an instance', () => new (class Groups {})()],
])('a Proxy around %s that creates a list for each missing key', (_name, makeTarget) => {
  const target = makeTarget();
  const groups = () =>
    new Proxy(Object.assign(Object.create(Object.getPrototypeOf(target)), { a: [1] }), {
      get: (holder, key) => (holder[key] ??= []),
    });

  test('equals its twin, and gains no key from being compared or printed', () => {
    const [one, other] = [groups(), groups()];
    h.assertThat(one, h.equalTo(other));
    h.assertThat([one, 1], h.containsInAnyOrder(1, other));
    h.assertThat(one, h.equivalentTo({ a: [1] }));
    h.assertThat(one, h.not(h.hasProperty('b', h.anything())));
    expect(messageOf(one, h.hasDeepProperties({ b: 1 }))).toContain('.b was missing');
    expect(messageOf(1, h.is(other))).toContain('{ a: [1] }');
    expect(messageOf(one, h.hasItem(1))).toContain('not a collection');
    expect([one, other].map(Reflect.ownKeys)).toEqual([['a'], ['a']]);
  });
});

describe('a property that a Proxy serves from get alone', () => {
  const matchers = (value) => [
    h.hasProperty('bar', value),
    h.hasProperties({ bar: value }),
    h.hasDeepProperties({ bar: value }),
    h.hasPropertyAtPath('bar', value),
  ];
  const verdicts = (get, value) => [
    ...new Set(matchers(value).map((matcher) => verdictOf(new Proxy({}, { get }), matcher))),
  ];

  test('is compared', () => {
    const get = (_target, key) => (key === 'bar' ? 2 : undefined);
    expect([verdicts(get, 2), verdicts(get, 3)]).toEqual([['match'], ['mismatch']]);
  });

  test.each([
    ['answers to any key', () => 0],
    ['throws', () => raise()],
    ['gives undefined', () => undefined],
    ['creates it', (target, key) => (key === 'bar' ? (target.bar ??= 1) : undefined)],
  ])('is missing if the Proxy %s', (_name, get) => {
    expect(verdicts(get, h.anything())).toEqual(['mismatch']);
  });
});

test('a Proxy that throws for an unknown key is compared by the keys that it has', () => {
  const strict = (n) => new Proxy({ n }, { get: (target, key) => (key in target ? target[key] : raise()) });
  expect([compare(strict(1), strict(1)), compare(strict(1), strict(2))]).toEqual(['match', 'mismatch']);
});

test('a Proxy that answers to every key is taken for a mock, which equals only itself', () => {
  const mock = () => new Proxy({}, { get: () => () => true, has: () => true });
  const one = mock();
  for (const other of [42, {}, mock()]) {
    expect([compare(other, one), compare(one, other)]).toEqual(['mismatch', 'mismatch']);
  }
  expect(verdictOf([1, one], h.containsInAnyOrder(one, 1))).toBe('match');
  expect(verdictOf([one, mock()], h.hasUniqueItems())).toBe('match');
  expect(messageOf(42, h.equalTo(one))).toContain('was <42> (a mock equals only itself)');
});
