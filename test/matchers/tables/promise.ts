import * as h from '../../../index';
import { refuses, row } from './row';

const kept = (value) => ({ status: 'fulfilled', value });
const broken = (reason) => ({ status: 'rejected', reason });
const NO_RESULT = [1, 'was <1> (a number, not a result from promiseThat or Promise.allSettled)'];

export const promise = {
  fulfilled: [
    row(h.fulfilled(), 'a promise fulfilled', {
      match: [[kept(1), 'was fulfilled with <1>']],
      mismatch: [[broken(new Error('x')), 'was rejected with Error("x")']],
      unjudged: [NO_RESULT],
    }),
    row(h.fulfilled(undefined), 'a promise fulfilled with undefined', {
      mismatch: [[kept(1), '.value was <1>, expected undefined']],
    }),
  ],
  rejected: [
    row(
      h.rejected(Error, /x/),
      'a promise rejected with an instance of Error whose message is a string matching /x/',
      {
        match: [
          [
            broken(new Error('x')),
            'was rejected with Error("x") | (reason).message was "x" (found at index 0), expected not a string matching /x/',
          ],
        ],
        mismatch: [
          [kept(1), 'was fulfilled with <1>'],
          [
            broken(new Error('y')),
            'was rejected with Error("y") | (reason).message was "y", expected a string matching /x/',
          ],
        ],
        unjudged: [NO_RESULT],
      },
    ),
    refuses(() => h.rejected('boom'), TypeError, 'rejected(hasMessage(…))'),
  ],
};
