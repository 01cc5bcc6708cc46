import * as h from '../../../index';
import { refuses, row } from './row';

const list = [1];

export const equality = {
  equalTo: [
    row(h.equalTo({ a: [1, h.startsWith('x')] }), '{ a: [1, a string starting with "x"] }', {
      match: [[{ a: [1, 'xy'] }, 'was { a: [1, "xy"] }']],
      mismatch: [
        [{ a: [2, 'xy'] }, '.a[0] was <2>, expected <1>'],
        [null, 'was null'],
      ],
      unjudged: [
        [
          { a: [1, null] },
          '.a[1] was null (not a string), expected a string starting with "x" | Hint: for mixed data, guard the matcher: allOf(isString(), …).',
        ],
      ],
    }),
  ],
  deepStrictEqualTo: [
    row(h.deepStrictEqualTo({ a: [0, h.startsWith('x')] }), '{ a: [0, a string starting with "x"] }', {
      match: [[{ a: [0, 'xy'] }, 'was { a: [0, "xy"] }']],
      mismatch: [
        [{ a: [-0, 'xy'] }, '.a[0] was <-0>, expected <0>'],
        [{ a: Object.assign([0, 'xy'], { total: 2 }) }, '.a.total <2> was not expected'],
        [
          Object.assign(Object.create(null), { a: [0, 'xy'] }),
          'was { a: [0, "xy"] } (its prototype is null, not Object.prototype)',
        ],
      ],
    }),
  ],
  sameInstance: [
    row(h.sameInstance(list), 'the same instance as [1]', {
      match: [[list, 'was [1]']],
      mismatch: [
        [[1], 'was [1] (a different instance)'],
        [1, 'was <1>'],
      ],
    }),
    row(h.sameInstance(0), '<0>', {
      match: [[0, 'was <0>']],
      mismatch: [[-0, 'was <-0>']],
    }),
  ],
  strictlyEqualTo: [
    row(h.strictlyEqualTo(0), 'a value strictly equal to <0>', {
      match: [[-0, 'was <-0>']],
      mismatch: [['0', 'was "0" (a string, not a number)']],
    }),
    row(h.strictlyEqualTo(NaN), 'a value strictly equal to <NaN>', {
      mismatch: [[NaN, 'was <NaN> (which is never === itself: use notANumber())']],
    }),
  ],
  equivalentTo: [
    row(
      h.equivalentTo({ n: [1, 2] }, { ignoring: ['id'], tolerance: 0.1, anyOrder: true }),
      'a value equivalent to { n: [1, 2] }, ignoring ["id"], with numbers within <0.1>, with arrays in any order',
      {
        match: [[{ id: 7, n: [2, 1.1] }, 'was { id: 7, n: [2, 1.1] }']],
        mismatch: [[{ id: 7, n: [2, 1], more: 1 }, '.more <1> was not expected']],
      },
    ),
    ...['', 'a..b', 'a[', 'a*', '***', 'a, b', 5].map((path) =>
      refuses(() => h.equivalentTo({}, { ignoring: [path] }), TypeError, 'paths such as'),
    ),
    refuses(() => h.equivalentTo({}, { ignoring: 'id' }), TypeError, 'a list of paths'),
    refuses(() => h.equivalentTo({}, { ignoring: ['**'] }), TypeError, 'would compare nothing'),
    refuses(() => h.equivalentTo({}, { ignore: ['id'] }), TypeError, 'options of the form'),
    refuses(() => h.equivalentTo({}, { tolerance: -1 }), RangeError, '0 or more'),
    refuses(() => h.equivalentTo({}, { anyOrder: 'a' }), TypeError, 'true, or a list'),
    refuses(() => h.equivalentTo({}, { compareBy: [Date, Number] }), TypeError, 'pairs for compareBy'),
    refuses(() => h.equivalentTo({}, { useEquals: 1 }), TypeError, 'true or false'),
  ],
  inArray: [
    row(h.inArray(new Set(['pay', 'Utah Jazz'])), 'one of ["pay", "Utah Jazz"]', {
      match: [['pay', 'was "pay"']],
      mismatch: [
        ['Lakers', 'was "Lakers"'],
        [
          'p\u0430y',
          'was "p\u0430y"; against the nearest, "pay": | was "p\u0430y", expected "pay" (U+0430 instead of U+0061 at index 1)',
        ],
      ],
    }),
    row(
      h.inArray([
        { a: 1, b: 1 },
        { a: 2, b: 2 },
      ]),
      'one of [{ a: 1, b: 1 }, { a: 2, b: 2 }]',
      {
        match: [[{ a: 2, b: 2 }, 'was { a: 2, b: 2 }, expected not { a: 2, b: 2 }']],
        mismatch: [
          [
            { a: 2, b: 3 },
            'was { a: 2, b: 3 }; against the nearest, { a: 2, b: 2 }: | .b was <3>, expected <2>',
          ],
        ],
      },
    ),
    row(h.inArray([]), 'one of []', { mismatch: [[1, 'was <1>']] }),
    refuses(() => h.inArray('abc'), TypeError, 'not a string'),
  ],
};
