import { Temporal } from 'temporal-polyfill';
import * as h from '../../../index';
import { refuses, row } from './row';

const was = (...values) =>
  values.map((value) => [value, `was <${value}${typeof value === 'bigint' ? 'n' : ''}>`]);
const date = (ms) => [new Date(ms), `was Date("1970-01-01T00:00:00.00${ms}Z")`];
const day = (text) => Temporal.PlainDate.from(text);

export const order = {
  between: [
    row(h.between(2, 4), 'a number between <2> and <4>', {
      match: was(2, 4, 3n),
      mismatch: was(1, 5),
      unjudged: [
        ['3', 'was "3" (a string, not a number)'],
        [NaN, 'was <NaN> (not a number)'],
      ],
    }),
    row(h.between(2, 4, { exclusive: true }), 'a number between <2> (exclusive) and <4> (exclusive)', {
      match: was(3),
      mismatch: was(2, 4),
    }),
    row(h.between(2, 4, { exclusive: 'min' }), 'a number between <2> (exclusive) and <4>', {
      match: was(4),
      mismatch: was(2),
    }),
    row(h.between(2, 4, { exclusive: 'max' }), 'a number between <2> and <4> (exclusive)', {
      match: was(2),
      mismatch: was(4),
    }),
    row(h.between(Infinity, Infinity), 'a number between <Infinity> and <Infinity>', {
      match: was(Infinity),
      mismatch: was(1),
    }),
    refuses(() => h.between(4, 2), RangeError, 'Swap them'),
    refuses(() => h.between(2, 2, { exclusive: true }), RangeError, 'drop exclusive'),
    refuses(() => h.between(1, '2'), TypeError, 'one type'),
    refuses(() => h.between(1, NaN), RangeError, 'a number'),
    refuses(() => h.between(1, 2, true), TypeError, '{ exclusive }'),
    refuses(() => h.between(1, 2, { exclusive: 'both' }), TypeError, "'min' or 'max'"),
  ],
  greaterThan: [
    row(h.greaterThan(3), 'a number greater than <3>', {
      match: was(4, 4n),
      mismatch: was(3, 3n),
      unjudged: [
        ['5', 'was "5" (a string, not a number)'],
        [null, 'was null (not a number)'],
      ],
    }),
    row(h.greaterThan(2n ** 53n), 'a number greater than <9007199254740992n>', {
      match: was(2n ** 53n + 1n),
      mismatch: was(2 ** 53),
    }),
    row(h.greaterThan(day('2020-01-01')), 'a Temporal.PlainDate greater than PlainDate("2020-01-01")', {
      match: [[day('2020-01-02'), 'was PlainDate("2020-01-02")']],
      mismatch: [[day('2020-01-01'), 'was PlainDate("2020-01-01")']],
      unjudged: [['2021-01-01', 'was "2021-01-01" (a string, not a Temporal.PlainDate)']],
    }),
    refuses(() => h.greaterThan(undefined), TypeError, 'a number, bigint'),
  ],
  greaterThanOrEqualTo: [
    row(h.greaterThanOrEqualTo(3), 'a number greater than or equal to <3>', {
      match: was(3, 4),
      mismatch: was(2),
    }),
  ],
  lessThan: [
    row(h.lessThan('b'), 'a string less than "b"', {
      match: [['a', 'was "a"']],
      mismatch: [['b', 'was "b"']],
      unjudged: [[1, 'was <1> (a number, not a string)']],
    }),
  ],
  lessThanOrEqualTo: [
    row(h.lessThanOrEqualTo(3), 'a number less than or equal to <3>', { match: was(3, 2), mismatch: was(4) }),
  ],
  dateBefore: [
    row(h.dateBefore(new Date(1)), 'a date before Date("1970-01-01T00:00:00.001Z")', {
      match: [date(0)],
      mismatch: [date(1)],
      unjudged: [[new Date(NaN), 'was Date("Invalid Date") (a Date, not a valid date)']],
    }),
    refuses(() => h.dateBefore('2020-01-01'), TypeError, 'a Date'),
    refuses(() => h.dateBefore(new Date(NaN)), RangeError, 'valid date'),
  ],
  dateAfter: [
    row(h.dateAfter(new Date(1)), 'a date after Date("1970-01-01T00:00:00.001Z")', {
      match: [date(2)],
      mismatch: [date(1)],
      unjudged: [[2, 'was <2> (a number, not a valid date)']],
    }),
  ],
};
