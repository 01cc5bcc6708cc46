import fc from 'fast-check';
import * as h from '../../index';
import { verdictOf } from '../support/outcome';
import { checkOutcomes, VERDICTS } from '../support/property';

class Plain {
  constructor(a) {
    this.a = a;
  }
}
class WithGetter extends Plain {
  get list() {
    return [this.a];
  }
}
class WithText extends Plain {
  toString() {
    return typeof this.a;
  }
}
class Private {
  id = 1;
  #a;
  constructor(a) {
    this.#a = a;
  }
  get a() {
    return this.#a;
  }
}
class ShownAsJson {
  id = 1;
  #a;
  constructor(a) {
    this.#a = a;
  }
  toJSON() {
    return { a: this.#a };
  }
}
class Registry extends Map {}
const hidden = (object, key, value) => Object.defineProperty(object, key, { value });
const KEY = Symbol('key');

/** Each puts a value into an object that a fast path covers, or that it must leave to the rules. */
const WRAPPERS = [
  (a) => ({ a }),
  (a) => [a, 1],
  (a) => Object.assign(Object.create(null), { a }),
  (a) => Object.assign(Object.create({}), { a }),
  ...[Plain, WithGetter, WithText, Private, ShownAsJson].map((Class) => (a) => new Class(a)),
  (a) => Object.assign(new Private(a), { unreadable: new WeakSet() }),
  (a) => Object.assign(new Plain(1), { [KEY]: a }),
  (a) => Object.assign(new Plain(a), { equals: () => true }),
  (a) => hidden(new Plain(1), Symbol.iterator, () => [a].values()),
  (a) => hidden(new WithGetter(1), 'list', a),
  (a) => new Proxy(new Plain(a), { get: (target, key) => target[key] ?? 0 }),
  (a) => new Set([1, a]),
  (a) => new Set([a, 1]),
  (a) =>
    new Map([
      ['a', a],
      ['b', undefined],
    ]),
  (a) =>
    new Map([
      ['c', undefined],
      ['a', a],
    ]),
  (a) => new Map([[a, 1]]),
  (a) => new Registry([['a', a]]),
  ...[new Date(0), new Set(), new Map()].flatMap(({ constructor: Class }) =>
    ['a', KEY].map((key) => (a) => Object.assign(Class === Date ? new Date(0) : new Class(), { [key]: a })),
  ),
];

const LEAVES = [0, -0, 1, NaN, 'a', undefined, null].map((leaf) => () => leaf);
LEAVES.push(
  () => new Date(0),
  () => new Date(1),
  () => new Date(NaN),
  () => new Set(),
  () => new Map(),
  () => Promise.resolve(),
  () => new WeakMap(),
);

const MATCHERS = [
  h.equalTo,
  h.deepStrictEqualTo,
  h.equivalentTo,
  (expected) => h.equivalentTo(expected, { ignoring: ['a.a'], tolerance: 1 }),
  (expected) => h.hasDeepProperties({ a: expected.a }),
];

/** A handler that only prints changes no verdict, but the fast paths leave whatever it covers to the rules. */
function byTheRules(action) {
  const remove = h.registerType(h.anything(), { print: () => 'a value' });
  try {
    return action();
  } finally {
    remove();
  }
}

test('the fast paths give the verdicts of the rules', () => {
  const wrapper = fc.constantFrom(...WRAPPERS);
  const level = fc.tuple(wrapper, fc.option(wrapper, { freq: 2 }), fc.nat(3));
  const leaf = fc.constantFrom(...LEAVES);
  const expectedLeaf = fc.option(fc.oneof(leaf, fc.constant(h.isNumber)), { freq: 2 });
  checkOutcomes(
    VERDICTS,
    [fc.array(level, { maxLength: 3 }), leaf, expectedLeaf, fc.constantFrom(...MATCHERS)],
    (levels, one, other, matcherOf) => {
      const actual = { a: levels.reduce((inner, [wrap]) => wrap(inner), one()) };
      const expected = {
        a: levels.reduce(
          (inner, [wrap, otherWrap, roll]) => ((roll === 0 && otherWrap) || wrap)(inner),
          (other ?? one)(),
        ),
      };
      const verdict = verdictOf(actual, matcherOf(expected));
      expect(verdict).toBe(byTheRules(() => verdictOf(actual, matcherOf(expected))));
      return verdict;
    },
    60,
  );
});
