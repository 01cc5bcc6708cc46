import * as h from '../../../index';
import { refuses, row } from './row';

const STRING = ['ab', 'was "ab" (a string, not a collection)'];
const GUARD = 'Hint: for mixed data, guard the matcher: allOf(isNumber(), …).';
const big = h.greaterThan(3);
const BIG = 'a number greater than <3>';
const notNumber = (index) => `[${index}] was "a" (a string, not a number), expected ${BIG}`;

export const collection = {
  hasItem: [
    row(h.hasItem(big), `a collection containing ${BIG}`, {
      match: [
        [new Set([1, 5]), `[1] was <5>, expected not ${BIG}`],
        [['a', 5], `[1] was <5>, expected not ${BIG}`],
      ],
      mismatch: [
        [[1, 3, 2], `had no such item in [1, 3, 2]; the nearest: | [1] was <3>, expected ${BIG}`],
        [[], 'had no such item in []'],
      ],
      unjudged: [
        STRING,
        [
          [1, 'a'],
          `had no such item in [1, "a"]; the nearest: | [0] was <1>, expected ${BIG} | ${notNumber(1)} | ${GUARD}`,
        ],
      ],
    }),
    row(h.hasItem(['k', 1]), 'a collection containing ["k", 1]', {
      match: [[new Map([['k', 1]]), '[0] was ["k", 1], expected not ["k", 1]']],
    }),
    refuses(() => h.hasItem(1, 2), TypeError, 'hasItems'),
    refuses(() => h.hasItem(h.isNull), TypeError, 'isNull()'),
  ],
  hasItems: [
    row(h.hasItems(5, big), `a collection containing each of [5, ${BIG}]`, {
      match: [
        [[5], `matched in every part | [0] was <5>, expected not <5> | [0] was <5>, expected not ${BIG}`],
      ],
      mismatch: [[[4], 'had no item matching <5> in [4]; the nearest: | [0] was <4>, expected <5>']],
      unjudged: [STRING],
    }),
    refuses(() => h.hasItems(), TypeError, 'at least one'),
  ],
  everyItem: [
    row(h.everyItem(big), `a collection in which every item is ${BIG}`, {
      match: [
        [[], 'was [], in which every item matched'],
        [Uint8Array.of(4), 'was [4], in which every item matched'],
      ],
      mismatch: [
        [new Set([1, 5, 2]), `2 differences | [0] was <1>, expected ${BIG} | [2] was <2>, expected ${BIG}`],
        [['a', 1], `2 differences | ${notNumber(0)} | [1] was <1>, expected ${BIG} | ${GUARD}`],
      ],
      unjudged: [
        STRING,
        [[5, 'a'], `${notNumber(1)} | ${GUARD}`],
        [{}, 'was {} (an object, not a collection)'],
      ],
    }),
    refuses(() => h.everyItem(big, big), TypeError, 'allOf'),
  ],
  hasItemCount: [
    row(h.hasItemCount(1, big), `a collection in which the number of items matching ${BIG} is <1>`, {
      match: [[[1, 5], 'had 1 such item, at [1], in [1, 5]']],
      mismatch: [
        [[1], 'had 0 such items in [1]'],
        [[4, 5, 'a'], 'had 2 such items, at [0, 1], in [4, 5, "a"]'],
      ],
      unjudged: [[[5, 'a'], `${notNumber(1)} | ${GUARD}`]],
    }),
    refuses(() => h.hasItemCount(-1, 1), RangeError, 'a whole number'),
    refuses(() => h.hasItemCount(1), TypeError, 'hasSize'),
  ],
  containsExactly: [
    row(h.containsExactly(1, big), `a collection of exactly [1, ${BIG}]`, {
      match: [[new Set([1, 5]), 'was [1, 5]']],
      mismatch: [
        [[0, 1, 5], '[0] <0> was not expected'],
        [[5], '[0] <1> was missing'],
        [[1, 2], `[1] was <2>, expected ${BIG}`],
      ],
      unjudged: [STRING, [[1, 'a'], `${notNumber(1)} | ${GUARD}`]],
    }),
    row(h.containsExactly(), 'a collection of exactly []', {
      match: [[[], 'was []']],
      mismatch: [[[1], '[0] <1> was not expected']],
    }),
  ],
  containsInAnyOrder: [
    row(
      h.containsInAnyOrder(h.greaterThan(0), big),
      `a collection of [a number greater than <0>, ${BIG}] in any order`,
      {
        match: [[[5, 1], 'was [5, 1]']],
        mismatch: [
          [[1, 2], `had no item matching ${BIG}; the nearest is [1] <2> | [1] was <2>, expected ${BIG}`],
        ],
        unjudged: [
          [[1, 'a'], `had no item matching ${BIG}; the nearest is [1] "a" | ${notNumber(1)} | ${GUARD}`],
        ],
      },
    ),
    row(h.containsInAnyOrder(1, 2, 2), 'a collection of [1, 2, 2] in any order', {
      match: [[[2, 1, 2], 'was [2, 1, 2]']],
      mismatch: [
        [[2, 1, 9], '2 differences | had 1 item matching <2>, but 2 were wanted | [2] <9> was not expected'],
      ],
    }),
  ],
  hasSameItemsAs: [
    row(
      h.hasSameItemsAs(
        [
          { id: 1, n: 1 },
          { id: 2, n: 2 },
        ].values(),
      ),
      'a collection of [{ id: 1, n: 1 }, { id: 2, n: 2 }] in any order',
      {
        match: [
          [
            [
              { id: 2, n: 2 },
              { id: 1, n: 1 },
            ],
            'was [{ id: 2, n: 2 }, { id: 1, n: 1 }]',
          ],
        ],
        mismatch: [
          [
            [
              { id: 9, n: 9 },
              { id: 2, n: 2 },
              { id: 1, n: 0 },
            ],
            '2 differences | had no item matching { id: 1, n: 1 }; the nearest is [2] { id: 1, n: 0 } | [2].n was <0>, expected <1> | [0] { id: 9, n: 9 } was not expected',
          ],
        ],
        unjudged: [STRING],
      },
    ),
    refuses(() => h.hasSameItemsAs('ab'), TypeError, 'not a string'),
  ],
  containsInRelativeOrder: [
    row(h.containsInRelativeOrder(1, big), `a collection containing [1, ${BIG}] in that order`, {
      match: [
        [
          [1, 0, 5],
          `matched in every part | [0] was <1>, expected not <1> | [2] was <5>, expected not ${BIG}`,
        ],
      ],
      mismatch: [
        [
          [5, 1, 2],
          `had no item matching ${BIG} after [1] in [5, 1, 2]; the nearest: | [2] was <2>, expected ${BIG}`,
        ],
      ],
      unjudged: [[[1, 'a'], `${notNumber(1)} | ${GUARD}`]],
    }),
  ],
  startsWithItems: [
    row(h.startsWithItems(1), 'a collection starting with [1]', {
      match: [[[1, 2], '[0] was <1>, expected not <1>']],
      mismatch: [
        [[2, 1], '[0] was <2>, expected <1>'],
        [[], 'was [], which has only 0 items'],
      ],
      unjudged: [STRING],
    }),
  ],
  endsWithItems: [
    row(h.endsWithItems(1, 2), 'a collection ending with [1, 2]', {
      match: [
        [[0, 1, 2], 'matched in every part | [1] was <1>, expected not <1> | [2] was <2>, expected not <2>'],
      ],
      mismatch: [
        [[0, 1, 3], '[2] was <3>, expected <2>'],
        [[2], 'was [2], which has only 1 item'],
      ],
    }),
  ],
  hasSize: [
    row(h.hasSize(1), 'a value whose size is <1>', {
      match: [
        ['a', 'was "a", of size <1>'],
        [{ a: 1 }, 'was { a: 1 }, of size <1>'],
        [new Map([[1, 2]]), 'was Map { 1 => 2 }, of size <1>'],
      ],
      mismatch: [
        [[1, 2], 'was [1, 2], of size <2>'],
        [{ length: 1, a: 0 }, 'was { length: 1, a: 0 }, of size <2>'],
      ],
      unjudged: [[1, 'was <1> (a number, not a collection, string or plain object)']],
    }),
    refuses(() => h.hasSize('1'), TypeError, 'a whole number'),
    refuses(() => h.hasSize(1.5), RangeError, 'a whole number'),
  ],
  isEmpty: [
    row(h.isEmpty(), 'an empty value', {
      match: [
        ['', 'was ""'],
        [{}, 'was {}'],
        [new Set(), 'was Set {}'],
      ],
      mismatch: [
        [[undefined], 'was [undefined]'],
        [new URLSearchParams('a=1'), 'was URLSearchParams("a=1")'],
      ],
      unjudged: [
        [null, 'was null (not a collection, string or plain object)'],
        [new WeakMap(), 'was WeakMap { … } (a WeakMap, not a collection, string or plain object)'],
      ],
    }),
  ],
  hasUniqueItems: [
    row(h.hasUniqueItems(), 'a collection of items that are all different', {
      match: [[[1, '1', [1]], 'was [1, "1", [1]]']],
      mismatch: [
        [
          [{ a: [1] }, NaN, { a: [1] }, NaN],
          '2 differences | [2] was { a: [1] }, the same as [0] | [3] was <NaN>, the same as [1]',
        ],
      ],
      unjudged: [
        [[new WeakSet(), new WeakSet()], '[1] was WeakSet { … }, which cannot be compared with [0]'],
      ],
    }),
    row(
      h.hasUniqueItems((item) => typeof item),
      'a collection of items with unique keys',
      { mismatch: [[[1, 2], '[1] had the key "number", the same as [0]']] },
    ),
    refuses(() => h.hasUniqueItems('id'), TypeError, 'a function'),
  ],
  isSorted: [
    row(h.isSorted(), 'a sorted collection', {
      match: [
        [[1, 1, 2n, 10], 'was [1, 1, 2n, 10]'],
        [[], 'was []'],
      ],
      mismatch: [[[1, 3, 2], '[2] was <2>, out of order after <3>']],
      unjudged: [
        [[1, '2'], '[1] was "2", which has no order with <1>'],
        [[NaN], '[0] was <NaN>, which has no order'],
      ],
    }),
    row(
      h.isSorted((one, other) => (typeof other).length - (typeof one).length),
      'a sorted collection',
      {
        match: [[[true, 1], 'was [true, 1]']],
        mismatch: [[[1, true], '[1] was <true>, out of order after <1>']],
      },
    ),
  ],
  sortedBy: [
    row(h.sortedBy('n', { descending: true }), 'a collection sorted by "n", descending', {
      match: [[[{ n: 2 }, { n: 1 }], 'was [{ n: 2 }, { n: 1 }]']],
      mismatch: [[[{ n: 1 }, { n: 2 }], '[1].n was <2>, out of order after <1>']],
      unjudged: [[[{ m: 1 }], '[0].n was undefined, which has no order']],
    }),
    row(
      h.sortedBy((item) => typeof item),
      'a collection sorted by a key',
      { mismatch: [[['a', 1], '[1](key) was "number", out of order after "string"']] },
    ),
    row(
      h.sortedBy('n', { descending: true, ignoreCase: true, nulls: 'last' }),
      'a collection sorted by "n", descending, ignoring case, with nulls last',
      {
        match: [[[{ n: 'B' }, { n: 'a' }, { n: null }, {}], 'was [{ n: "B" }, { n: "a" }, { n: null }, {}]']],
        mismatch: [
          [[{ n: 'a' }, { n: 'B' }], '[1].n was "B", out of order after "a"'],
          [[{ n: null }, { n: 'a' }], '[1].n was "a", out of order after null'],
        ],
        unjudged: [
          [[{ m: 1 }], '[0].n was undefined, which has no order'],
          [[{ n: null }, { n: NaN }], '[1].n was <NaN>, which has no order with null'],
        ],
      },
    ),
    refuses(() => h.sortedBy('n', { nulls: true }), TypeError, "'first' or 'last' for nulls"),
    refuses(() => h.sortedBy(), TypeError, "a property's key"),
  ],
};
