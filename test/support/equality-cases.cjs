// Pairs of values by what is special about them. The benchmark scores other libraries on these too.
const vm = require('node:vm');

class Private {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}

class Sealed {
  #value;
  constructor(value) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}

class Point {
  constructor(x) {
    this.x = x;
  }
}

class Bag {
  #items;
  constructor(...items) {
    this.#items = items;
  }
  [Symbol.iterator]() {
    return this.#items.values();
  }
}

const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 1);
const twice = (make) => () => [make(), make()];
const oneAndTwo = (make) => () => [make(1), make(2)];
const foreign = (code) => vm.runInNewContext(`(${code})`);

function cycle(n) {
  const value = { self: null, n };
  return Object.assign(value, { self: value });
}

exports.Bag = Bag;

exports.unequalPairs = {
  URL: oneAndTwo((n) => new URL(`http://h/${n}`)),
  URLSearchParams: oneAndTwo((n) => new URLSearchParams(`k=${n}`)),
  Headers: oneAndTwo((n) => new Headers({ k: `${n}` })),
  "an error's cause": oneAndTwo((cause) => new Error('x', { cause })),
  "an error's code": oneAndTwo((code) => Object.assign(new Error('x'), { code })),
  "an error's message": oneAndTwo((n) => new Error(`${n}`)),
  "an error's errors": oneAndTwo((n) => new AggregateError([n], 'x')),
  "an error's class": () => [new TypeError('x'), Object.assign(new Error('x'), { name: 'TypeError' })],
  'a private field behind a getter': oneAndTwo((n) => new Private(n)),
  'a private field with no getter': oneAndTwo((n) => new Sealed(n)),
  'private items': oneAndTwo((n) => new Bag(n)),
  ArrayBuffer: oneAndTwo((n) => Uint8Array.of(n).buffer),
  DataView: oneAndTwo((n) => new DataView(Uint8Array.of(n).buffer)),
  "a DataView's window": oneAndTwo((n) => new DataView(Uint8Array.of(0, 1, 2).buffer, n, 1)),
  'typed arrays of two types': () => [Uint8Array.of(1), Int8Array.of(1)],
  'repeats in a Set': oneAndTwo((n) => new Set([{ n: 1 }, { n }, { n: 2 }])),
  'repeats in the keys of a Map': oneAndTwo((n) => new Map([1, n, 2].map((key) => [{ key }, 0]))),
  "a Map's value": oneAndTwo((n) => new Map([['k', n]])),
  'a missing entry and undefined': () => [new Map([['a', undefined]]), new Map([['b', undefined]])],
  promises: oneAndTwo((n) => ({ p: Promise.resolve(n) })),
  Blob: oneAndTwo((n) => new Blob([`${n}`])),
  Response: oneAndTwo((n) => new Response(`${n}`)),
  iterators: oneAndTwo((n) => [n].values()),
  WeakMap: oneAndTwo((n) => new WeakMap([[Point, n]])),
  WeakRef: oneAndTwo((n) => new WeakRef({ n })),
  Intl: () => [new Intl.NumberFormat('en'), new Intl.NumberFormat('de')],
  'a symbol key': oneAndTwo((n) => ({ [Symbol.for('k')]: n })),
  'a boxed bigint': oneAndTwo((n) => Object(BigInt(n))),
  'a box and its content': () => [Object(1), 1],
  dates: oneAndTwo((n) => new Date(n)),
  "a RegExp's flags": () => [/a/g, /a/i],
  'a missing key and undefined': () => [{ a: undefined }, {}],
  'two keys that hold undefined': () => [{ a: undefined }, { b: undefined }],
  'an instance and a literal': () => [new Point(1), { x: 1 }],
  'an array and a subclass': () => [[1], class extends Array {}.of(1)],
  'an array and a look-alike': () => [[1], { 0: 1, length: 1 }],
  'a number and a bigint': () => [1, 1n],
  'a difference inside a cycle': oneAndTwo(cycle),
};

exports.equalPairs = {
  'another realm': () => [foreign('{ xs: [1], m: new Map([[1, 2]]) }'), { xs: [1], m: new Map([[1, 2]]) }],
  "another realm's built-ins": () => [
    foreign('[new Date(0), /a/, new Set([1]), Uint8Array.of(1), new TypeError("x"), Object(1)]'),
    [new Date(0), /a/, new Set([1]), Uint8Array.of(1), new TypeError('x'), Object(1)],
  ],
  'a Set in another order': () => [new Set([{ n: 1 }, { n: 2 }]), new Set([{ n: 2 }, { n: 1 }])],
  'a Map in another order': () => [
    new Map([
      [{ k: 1 }, 1],
      ['b', 2],
    ]),
    new Map([
      ['b', 2],
      [{ k: 1 }, 1],
    ]),
  ],
  'keys in another order': () => [
    { a: 1, b: 2 },
    { b: 2, a: 1 },
  ],
  'a chain 50,000 deep': twice(() => nest(50_000, (next) => ({ next }))),
  'a cycle': twice(() => cycle(1)),
  'an array doubled 40 times': twice(() => nest(40, (inner) => [inner, inner])),
  NaN: twice(() => [NaN, new Float64Array([NaN])]),
  'invalid dates': twice(() => new Date(NaN)),
  'errors from two places': () => [new Error('x', { cause: [1] }), new Error('x', { cause: [1] })],
  'private fields behind getters': twice(() => new Private({ n: 1 })),
  'private items': twice(() => new Bag(1, [2])),
  'URLs and headers': twice(() => [
    new URL('http://h/a'),
    new URLSearchParams('k=1'),
    new Headers({ k: '1' }),
  ]),
  buffers: twice(() => [Uint8Array.of(1).buffer, new DataView(Uint8Array.of(1).buffer)]),
};
