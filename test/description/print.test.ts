import * as h from '../../index';
import { awkward, cycle, endless, raise, range, withThrowingGetter } from '../support/values';

const print = (value) => new h.StringDescription().appendValue(value).toString();

test.each([
  [5, '<5>'],
  [-0, '<-0>'],
  [5n, '<5n>'],
  [true, '<true>'],
  [null, 'null'],
  ['a"\\\t\u001b\u2028\ud800\u{e0041}é', '"a\\"\\\\\\t\\u001b\\u2028\\ud800\\u{e0041}é"'],
  [[1, true, 'a', undefined], '[1, true, "a", undefined]'],
  [{ a: 1, 'b-c': 2, [Symbol('d')]: 3 }, '{ a: 1, "b-c": 2, [Symbol(d)]: 3 }'],
  [
    new (class Point {
      x = 1;
      toJSON() {
        return 'no';
      }
    })(),
    'Point { x: 1 }',
  ],
  [
    new (class Secret {
      get n() {
        return 1;
      }
    })(),
    'Secret { n: 1 }',
  ],
  [new Map([[{}, new Set([1])]]), 'Map { {} => Set { 1 } }'],
  [
    Object.assign(new TypeError('a\nb', { cause: 1 }), { code: 'E' }),
    'TypeError("a\\nb") { cause: 1, code: "E" }',
  ],
  [Object(5), 'Number(5)'],
  [cycle(1), '{ self: [Circular], n: 1 }'],
  [withThrowingGetter('p'), '{ p: [Getter] }'],
  [{ a: h.not(1) }, '{ a: not <1> }'],
  [{ [`a\nb`]() {} }['a\nb'], '[Function a\\nb]'],
  [{ matches: () => true, describeTo: () => raise() }, '[unreadable object]'],
])('prints case %#', (value, text) => {
  expect(print(value)).toBe(text);
});

test.each(Object.entries(awkward))('prints %s on one line of limited length', (_name, make) => {
  expect(print(make())).toMatch(/^\P{Cc}{1,8000}$/u);
});

test('reads only what it shows, and says how much is left', () => {
  let reads = 0;
  const list = new Proxy(range(1_000_000), { get: (target, key) => (reads++, target[key]) });
  expect(print(list)).toMatch(/^\[0, 1, .*, … 999\d{3} more]$/);
  expect(reads).toBeLessThan(2000);
  expect(print('x'.repeat(9000))).toMatch(/^"x{4000}"… \(9000 characters\)$/);
});

test('does not split a surrogate pair', () => {
  expect(print(`a${'😀'.repeat(5000)}`)).not.toContain('\\u');
});

test('leaves an iterator as it was', () => {
  const iterator = [1, 2].values();
  print({ iterator });
  expect([...iterator]).toEqual([1, 2]);
});

test('a description chains, and bounds its lists', () => {
  const description = new h.StringDescription();
  expect(
    description
      .appendText('a ')
      .appendValueList('[', ', ', '] ', [1, 'b'])
      .appendList('(', ' & ', ')', [h.is(1), h.isNull()]),
  ).toBe(description);
  expect(String(description)).toBe('a [<1>, "b"] (<1> & null)');
  expect(String(new h.StringDescription().appendValueList('[', ',', ']', endless()))).toMatch(
    /^\[<0>,.{3900,4100},…]$/,
  );
});
