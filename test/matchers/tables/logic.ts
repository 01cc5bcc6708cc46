import * as h from '../../../index';
import { refuses, row } from './row';

const NOT_A_NUMBER = 'was "a" (a string, not a number)';

export const logic = {
  is: [
    row(h.is(5), '<5>', { match: [[5, 'was <5>']], mismatch: [['5', 'was "5" (a string, not a number)']] }),
    row(h.is(h.lessThan(3)), 'a number less than <3>', {
      match: [[2, 'was <2>']],
      mismatch: [[3, 'was <3>']],
      unjudged: [['a', NOT_A_NUMBER]],
    }),
    refuses(() => h.is(1, 2), TypeError, 'allOf'),
    refuses(() => h.is(Date), TypeError, 'instanceOf(Date)'),
  ],
  not: [
    row(h.not(h.containsString('pw')), 'not a string containing "pw"', {
      match: [['a', 'was "a"']],
      mismatch: [['a pw', 'was "a pw" (found at index 2)']],
      unjudged: [[undefined, 'was undefined (not a string)']],
    }),
    refuses(() => h.not(1, 2), TypeError, 'noneOf'),
    refuses(() => h.not(h.isNull), TypeError, 'isNull()'),
  ],
  allOf: [
    row(h.allOf(h.greaterThan(1), h.lessThan(5)), '(a number greater than <1> and a number less than <5>)', {
      match: [[3, 'was <3>']],
      mismatch: [[7, 'was <7>, expected a number less than <5>']],
      unjudged: [['a', `${NOT_A_NUMBER}, expected a number greater than <1>`]],
    }),
    row(h.allOf(h.containsString('x'), h.isString()), '(a string containing "x" and a string)', {
      match: [
        [
          'x',
          'matched in every part | was "x" (found at index 0), expected not a string containing "x" | was "x", expected not a string',
        ],
      ],
      mismatch: [[5, 'was <5> (a number), expected a string']],
    }),
    refuses(() => h.allOf(), TypeError, 'at least one'),
    refuses(() => h.allOf(1, h.isString), TypeError, 'isString()'),
  ],
  anyOf: [
    row(h.anyOf('a', h.greaterThan(9)), '("a" or a number greater than <9>)', {
      match: [['a', 'was "a", expected not "a"']],
      mismatch: [
        [
          5,
          'matched none of the alternatives | 1. was <5>, expected "a" (a number, not a string) | 2. was <5>, expected a number greater than <9>',
        ],
      ],
      unjudged: [
        [
          'b',
          'matched none of the alternatives | 1. was "b", expected "a" | 2. was "b" (a string, not a number), expected a number greater than <9>',
        ],
      ],
    }),
    refuses(() => h.anyOf(), TypeError, 'at least one'),
  ],
  noneOf: [
    row(h.noneOf(1, 2), 'not (<1> or <2>)', {
      match: [[3, 'matched none of the alternatives | 1. was <3>, expected <1> | 2. was <3>, expected <2>']],
      mismatch: [[2, 'was <2>, expected not <2>']],
    }),
  ],
  both: [
    row(
      h.both(h.greaterThan(1)).and(h.not(3)).and(h.not(4)),
      '(a number greater than <1> and not <3> and not <4>)',
      {
        match: [
          [
            2,
            'matched in every part | was <2>, expected not a number greater than <1> | was <2>, expected <3> | was <2>, expected <4>',
          ],
        ],
        mismatch: [[4, 'was <4>, expected not <4>']],
      },
    ),
  ],
  either: [
    row(h.either(1).or(2), '(<1> or <2>)', {
      match: [[2, 'was <2>, expected not <2>']],
      mismatch: [
        [3, 'matched none of the alternatives | 1. was <3>, expected <1> | 2. was <3>, expected <2>'],
      ],
    }),
  ],
  anything: [row(h.anything(), 'anything', { match: [[undefined, 'was undefined']] })],
  describedAs: [
    row(h.describedAs('an adult age', h.greaterThan(17)), 'an adult age', {
      match: [[18, 'was <18>']],
      mismatch: [[12, 'was <12>']],
      unjudged: [['a', NOT_A_NUMBER]],
    }),
    refuses(() => h.describedAs(h.anything(), 'text'), TypeError, 'a description first'),
  ],
  satisfies: [
    row(
      h.satisfies('a one', (n) => n === 1),
      'a one',
      { match: [[1, 'was <1>']], mismatch: [[2, 'was <2>']] },
    ),
    refuses(() => h.satisfies(() => true), TypeError, 'a description first'),
    refuses(() => h.satisfies('odd'), TypeError, 'a predicate second'),
  ],
  passesAssertions: [
    row(
      h.passesAssertions((value) => h.assertThat(typeof value === 'number' ? value : null, h.greaterThan(1))),
      'a value that passes the assertions',
      {
        match: [[2, 'was <2>']],
        mismatch: [[1, 'was <1>, expected a number greater than <1>']],
        unjudged: [['a', 'was null (not a number), expected a number greater than <1>']],
      },
    ),
    refuses(() => h.passesAssertions(h.is(1)), TypeError, 'a block such as'),
  ],
  having: [
    row(
      h.having('type', (value) => typeof value, 'number'),
      'a value whose type is "number"',
      {
        match: [[1, '(type) was "number", expected not "number"']],
        mismatch: [['a', '(type) was "string", expected "number"']],
      },
    ),
    refuses(() => h.having('size', (value) => value), TypeError, 'third'),
  ],
};
