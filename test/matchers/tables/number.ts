import * as h from '../../../index';
import { refuses, row } from './row';

const STRING = ['1', 'was "1" (a string, not a number)'];

export const number = {
  closeTo: [
    row(h.closeTo(0.7, 0.1), 'a number within <0.1> of <0.7>', {
      match: [
        [0.8, 'was <0.8>'],
        [0.6, 'was <0.6>'],
      ],
      mismatch: [
        [0.8000001, 'was <0.8000001>, which differs by <0.1000001>'],
        [Infinity, 'was <Infinity>, which differs by <Infinity>'],
      ],
      unjudged: [STRING, [NaN, 'was <NaN> (not a number)']],
    }),
    row(h.closeTo(Infinity, { relative: 0.1 }), 'a number within 10% of <Infinity>', {
      match: [[Infinity, 'was <Infinity>']],
      mismatch: [
        [1e308, 'was <1e+308>, which differs by <Infinity>'],
        [-Infinity, 'was <-Infinity>, which differs by <Infinity>'],
      ],
    }),
    row(h.closeTo(0, { relative: 0.01, absolute: 0.5 }), 'a number within 1% or <0.5> of <0>', {
      match: [[-0.5, 'was <-0.5>']],
      mismatch: [[0.75, 'was <0.75>, which differs by <0.75>']],
    }),
    row(h.closeTo(200, { relative: 0.01, absolute: 0.5 }), 'a number within 1% or <0.5> of <200>', {
      match: [[202, 'was <202>']],
      mismatch: [[203, 'was <203>, which differs by <3>']],
    }),
    row(h.closeTo(-200, { relative: 0.01 }), 'a number within 1% of <-200>', {
      match: [[-202, 'was <-202>']],
      mismatch: [[-203, 'was <-203>, which differs by <3>']],
    }),
    row(h.closeTo(1e16, 1), 'a number within <1> of <10000000000000000>', {
      mismatch: [[1e16 + 2, 'was <10000000000000002>, which differs by <2>']],
    }),
    row(h.closeTo(0.3, 0), 'a number within <0> of <0.3>', {
      mismatch: [[0.1 + 0.2, 'was <0.30000000000000004>, which differs by <5.551115123e-17>']],
    }),
    row(h.closeTo(new Date(0), 5), 'a date within <5> ms of Date("1970-01-01T00:00:00.000Z")', {
      match: [[new Date(5), 'was Date("1970-01-01T00:00:00.005Z")']],
      mismatch: [[new Date(6), 'was Date("1970-01-01T00:00:00.006Z"), which differs by <6> ms']],
      unjudged: [[0, 'was <0> (a number, not a valid date)']],
    }),
    row(h.closeTo(10n ** 20n, 1n), 'a bigint within <1n> of <100000000000000000000n>', {
      match: [[10n ** 20n - 1n, 'was <99999999999999999999n>']],
      mismatch: [[10n ** 20n + 2n, 'was <100000000000000000002n>, which differs by <2n>']],
      unjudged: [[1e20, 'was <100000000000000000000> (a number, not a bigint)']],
    }),
    row(h.closeTo(200n, { relative: 0.01 }), 'a bigint within 1% of <200n>', {
      match: [[202n, 'was <202n>']],
      mismatch: [[203n, 'was <203n>, which differs by <3n>']],
    }),
    refuses(() => h.closeTo(1n, -1n), RangeError, '0 or more'),
    refuses(() => h.closeTo(1), TypeError, 'closeTo(1, 0.01)'),
    refuses(() => h.closeTo(1, -1), RangeError, '0 or more'),
    refuses(() => h.closeTo(1, NaN), RangeError, '0 or more'),
    refuses(() => h.closeTo(NaN, 1), RangeError, 'a number or a valid date'),
    refuses(() => h.closeTo('1', 1), TypeError, 'a number or a valid date'),
    refuses(() => h.closeTo(1, { relativ: 1 }), TypeError, '{ relative, absolute }'),
    refuses(() => h.closeTo(1, {}), TypeError, 'a finite delta'),
    refuses(
      () => h.closeTo(1, { relative: 0.1, absolute: -1 }),
      RangeError,
      'of 0 or more, as in closeTo(1, 0.01), but got <-1>',
    ),
  ],
  isInteger: [
    row(h.isInteger(), 'an integer', {
      match: [[-3, 'was <-3>']],
      mismatch: [
        [1.5, 'was <1.5>'],
        [NaN, 'was <NaN>'],
      ],
      unjudged: [STRING],
    }),
  ],
  isFiniteNumber: [
    row(h.isFiniteNumber(), 'a finite number', {
      match: [[1.5, 'was <1.5>']],
      mismatch: [[-Infinity, 'was <-Infinity>']],
      unjudged: [STRING],
    }),
  ],
  notANumber: [
    row(h.notANumber(), '<NaN>', {
      match: [[NaN, 'was <NaN>']],
      mismatch: [[1, 'was <1>']],
      unjudged: [STRING],
    }),
  ],
};
