import { createElement } from 'react';
import Decimal from 'decimal.js';
import { snapshot } from 'hamcrest-ts/snapshot';
import { isString } from '../../../index';
import { cycle, range, withThrowingGetter } from '../../support/values';
import { argumentsOf, writtenFor } from './in-memory';

class Account {
  readonly #cents = 250;
  owner = 'Ann';
  get cents() {
    return this.#cents;
  }
}
class Opaque {
  readonly #secret = 1;
  reveal() {
    return this.#secret;
  }
}
class NotFound extends Error {}

test.each([
  [undefined, 'undefined'],
  [[-0, NaN, -Infinity, -2n, null], '[-0, NaN, -Infinity, -2n, null]'],
  [{ a: undefined, 'b-c': 1, 2: 2 }, "{ 2: 2, 'b-c': 1 }"],
  [JSON.parse('{ "__proto__": 1 }'), "{ ['__proto__']: 1 }"],
  ["it's", `"it's"`],
  ['a\u00a0b\ud800\r\n', "'a\\u00a0b\\ud800\\r\\n'"],
  ['Привет 你好 👩‍💻', "'Привет 你好 👩‍💻'"],
  ['`${a}` \n\\b', '`\\`\\${a}\\`\\u0020\n\\\\b`'],
  [[new Date(0), new Date(NaN)], "[new Date('1970-01-01T00:00:00.000Z'), new Date(NaN)]"],
  [new Map([[{ a: 1 }, new Set()]]), 'new Map([[{ a: 1 }, new Set()]])'],
  [[Buffer.from('hi'), Buffer.from([0, 255])], "[Buffer.from('hi'), Buffer.from([0, 255])]"],
  [Uint8Array.of(1).buffer, 'new Uint8Array([1]).buffer'],
  [{ onDone() {} }, '{ onDone: isFunction() }'],
  [new Account(), "{ owner: 'Ann', cents: 250 }"],
  [new TypeError('a', { cause: 1 }), "new TypeError('a', { cause: 1 })"],
  [Object.assign(new Error('a'), { code: 1 }), "Object.assign(new Error('a'), { code: 1 })"],
  [new AggregateError([new Error('a')], 'b'), "new AggregateError([new Error('a')], 'b')"],
  [{ a: 'a'.repeat(50), b: 'b'.repeat(50) }, `{\n  a: '${'a'.repeat(50)}',\n  b: '${'b'.repeat(50)}',\n}`],
])('case %# is written as code that matches it', (value, code) => {
  expect(writtenFor(value)).toBe(code);
  expect(snapshot(...argumentsOf(code)).matches(value)).toBe(true);
});

test('short items share their lines', () => {
  expect(writtenFor(range(100)).split('\n')).toHaveLength(7);
});

test.each([
  [{ a: [new Opaque()] }, '.a[0] is an Opaque, and has no code. Write a matcher at that path'],
  [{ a: new WeakMap() }, '.a is a WeakMap'],
  [{ a: Promise.resolve() }, '.a is a Promise'],
  [{ a: Symbol('a') }, '.a is a symbol that is not registered'],
  [{ a: { [Symbol('a')]: 1 } }, 'with a symbol for a key'],
  [{ a: isString() }, '.a is a matcher'],
  [withThrowingGetter('a'), '.a is a getter that throws'],
  [
    new NotFound('a'),
    'the value is a NotFound, which no built-in error equals, and has no code. Use another matcher',
  ],
  [[createElement('b')], '[0] is a React element'],
  [{ price: new Decimal(1) }, '.price is a Decimal'],
  [cycle(1), 'is a cycle'],
  [range(2001).map((id) => ({ id })), 'over 2,000 lines'],
  [range(300_000), 'too large'],
])('case %# has no code, and the reason names the part', (value, reason) => {
  expect(writtenFor(value)).toMatch(/^LEFT/);
  expect(writtenFor(value)).toContain(reason);
});
