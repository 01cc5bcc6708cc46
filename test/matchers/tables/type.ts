import * as v from 'valibot';
import { z } from 'zod';
import * as h from '../../../index';
import { refuses, row } from './row';

/** A matcher that accepts the first value and rejects the second, each with how it prints. */
const simple = (matcher, description, [yes, yesText], [no, noText]) => [
  row(matcher, description, { match: [[yes, `was ${yesText}`]], mismatch: [[no, `was ${noText}`]] }),
];

export const type = {
  instanceOf: [
    ...simple(
      h.instanceOf(Error),
      'an instance of Error',
      [new RangeError('x'), 'RangeError("x")'],
      [{}, '{}'],
    ),
    row(h.instanceOf(String), 'an instance of String', {
      mismatch: [['a', 'was "a" (a primitive: use isString())']],
    }),
    row(h.instanceOf(class Point {}), 'an instance of Point', {
      mismatch: [[new (class Point {})(), 'was Point {} (of a different class with the same name)']],
    }),
    refuses(() => h.instanceOf(undefined), TypeError, 'a class'),
    refuses(() => h.instanceOf(() => 1), TypeError, 'a class'),
  ],
  isString: simple(h.isString(), 'a string', ['', '""'], [Object('a'), 'String("a") (a String)']),
  isNumber: simple(h.isNumber(), 'a number', [NaN, '<NaN>'], [1n, '<1n> (a bigint)']),
  isBigInt: simple(h.isBigInt(), 'a bigint', [1n, '<1n>'], [1, '<1> (a number)']),
  isBoolean: simple(h.isBoolean(), 'a boolean', [false, '<false>'], [null, 'null']),
  isSymbol: simple(h.isSymbol(), 'a symbol', [Symbol('s'), 'Symbol(s)'], ['s', '"s" (a string)']),
  isFunction: simple(h.isFunction(), 'a function', [class Shape {}, '[class Shape]'], [[], '[] (an array)']),
  isArray: simple(h.isArray(), 'an array', [[], '[]'], [Uint8Array.of(1), 'Uint8Array [1] (a Uint8Array)']),
  isObject: simple(h.isObject(), 'an object', [[], '[]'], [Math.max, '[Function max] (a function)']),
  isDate: simple(h.isDate(), 'a date', [new Date(NaN), 'Date("Invalid Date")'], [0, '<0> (a number)']),
  isPromise: simple(h.isPromise(), 'a promise', [Promise.resolve(), 'Promise { … }'], [{}, '{} (an object)']),
  isNull: simple(h.isNull(), 'null', [null, 'null'], [undefined, 'undefined']),
  isUndefined: simple(h.isUndefined(), 'undefined', [undefined, 'undefined'], [null, 'null']),
  isDefined: simple(h.isDefined(), 'a defined value', [null, 'null'], [undefined, 'undefined']),
  nullValue: [
    row(h.nullValue(), 'null or undefined', {
      match: [
        [null, 'was null'],
        [undefined, 'was undefined'],
      ],
      mismatch: [[0, 'was <0>']],
    }),
  ],
  notNullValue: [
    row(h.notNullValue(), 'a value other than null or undefined', {
      match: [[0, 'was <0>']],
      mismatch: [
        [null, 'was null'],
        [undefined, 'was undefined'],
      ],
    }),
  ],
  isTrue: simple(h.isTrue(), '<true>', [true, '<true>'], [1, '<1>']),
  isFalse: simple(h.isFalse(), '<false>', [false, '<false>'], [0, '<0>']),
  truthy: simple(h.truthy(), 'a truthy value', [[], '[]'], [0n, '<0n>']),
  falsy: simple(h.falsy(), 'a falsy value', ['', '""'], ['0', '"0"']),
  conformsTo: [
    {
      ...row(
        h.conformsTo(z.object({ id: z.number(), tags: z.array(z.string('Not text')) })),
        'a value that conforms to the zod schema',
        {
          match: [[{ id: 1, tags: [] }, 'was { id: 1, tags: [] }']],
          mismatch: [
            [
              { tags: ['a', 2] },
              '2 differences | .id was missing: Invalid input: expected number, received undefined | .tags[1] was <2>: Not text',
            ],
          ],
        },
      ),
      runsUserCode: true,
    },
    {
      ...row(
        h.conformsTo(v.object({ m: v.map(v.string(), v.set(v.number('Not a number'))) })),
        'a value that conforms to the valibot schema',
        {
          match: [[{ m: new Map() }, 'was { m: Map {} }']],
          mismatch: [[{ m: new Map([['k', new Set(['x'])]]) }, '.m.get("k") was Set { "x" }: Not a number']],
        },
      ),
      runsUserCode: true,
    },
    refuses(() => h.conformsTo({ type: 'object' }), TypeError, 'a Standard Schema'),
  ],
};
