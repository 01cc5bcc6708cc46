import vm from 'node:vm';

export const range = (count) => Array.from({ length: count }, (_, index) => index);

export const records = (count) =>
  range(count).map((id) => ({ id, name: `user${id}`, address: { zip: String(10000 + id) } }));

export const nest = (depth, leaf, wrap = (next): unknown => ({ next })) => range(depth).reduce(wrap, leaf);

export function cycle(n) {
  const value = { self: {}, n };
  return Object.assign(value, { self: value });
}

export function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

export const raise = (error = new Error('G')) => {
  throw error;
};

export const withThrowingGetter = (key, holder = {}) =>
  Object.defineProperty(holder, key, { get: () => raise(), enumerable: true });

export function* endless() {
  for (let n = 0; ; n++) yield n;
}

const deepChain = nest(20_000, 1);
// Making a realm takes a millisecond and much memory, so there is one.
const otherRealm = vm.createContext();
const hostile = () => new Proxy({}, new Proxy({}, { get: () => () => raise() }));

/** Values that tend to crash a matcher or a printer. Each is made anew, since some can be read only once. */
export const awkward = {
  undefined: () => undefined,
  null: () => null,
  NaN: () => NaN,
  '-0': () => -0,
  Infinity: () => Infinity,
  'a huge bigint': () => 10n ** 2000n,
  'an empty string': () => '',
  'control characters': () => '\u001b[31m\r\n     but: forged\u0000\u202e\ud800',
  'a long string': () => 'x'.repeat(100_000),
  'a symbol': () => Symbol('a\nb'),
  'a function': () => () => 1,
  'a class': () => class Shape {},
  'an empty array': () => [],
  'a sparse array': () => Object.assign(new Array(3), { 1: 1 }),
  'a long array': () => range(3000),
  'mixed items': () => [1, 'a', null, undefined, NaN, {}, [], Symbol('s'), revoked()],
  'an item that throws': () => withThrowingGetter(0, [0, 1]),
  'a null prototype': () => Object.create(null),
  'a cycle': () => cycle(1n),
  'a deep chain': () => deepChain,
  'a doubled array': () => nest(40, 1, (inner) => [inner, inner]),
  'getters that throw': () =>
    ['a', 'message', 'cause', 'status', 'then', 'length'].reduce(
      (holder, key) => withThrowingGetter(key, holder),
      {},
    ),
  'a toString that throws': () => ({ toString: () => raise() }),
  'a toJSON': () => ({ toJSON: () => 'hi' }),
  'a revoked proxy': revoked,
  'a proxy that throws': hostile,
  'an invalid date': () => new Date(NaN),
  'a false date': () => Object.create(Date.prototype),
  'a false map': () => Object.create(Map.prototype),
  'a map': () => new Map([[{}, new Set([1])]]),
  'a weak map': () => new WeakMap(),
  bytes: () => Buffer.from('abc'),
  'a boxed string': () => Object('abc'),
  'an error': () => new AggregateError([new Error('a')], 'b\nc', { cause: cycle(1) }),
  'an iterator': () => [1, 2].values(),
  'an iterator that throws': function* () {
    yield 1;
    raise();
  },
  'a broken iterable': () => ({ [Symbol.iterator]: () => 5 }),
  'a promise inside': () => ({ a: Promise.resolve(1) }),
  'another realm': () => vm.runInContext('({ a: [new Date(0), /x/, new Map()] })', otherRealm),
};

/** A fixed shuffle: stepping by a prime visits every index. */
export const shuffled = (list) => list.map((_, index) => list[(index * 7919 + 13) % list.length]);
