import * as h from '../../../index';
import { raise } from '../../support/values';
import { refuses, row } from './row';

const throwing = (error) => () => raise(error);
const NO_FUNCTION = [1, 'was <1> (a number, not a function)'];

export const error = {
  throws: [
    row(h.throws(), 'a function that throws', {
      match: [[throwing(null), 'threw null']],
      mismatch: [[() => 1, 'returned <1>']],
      unjudged: [NO_FUNCTION],
    }),
    row(h.throws(RangeError), 'a function that throws an instance of RangeError', {
      match: [[throwing(new RangeError('x')), 'threw RangeError("x")']],
      mismatch: [[throwing(new TypeError('x')), 'threw TypeError("x")']],
    }),
    row(h.throws(Error, 'boom'), 'a function that throws an instance of Error whose message is "boom"', {
      mismatch: [
        [
          throwing(new Error('boom!')),
          'threw Error("boom!") | (thrown).message was "boom!", expected "boom" | Hint: a string must be the whole text. For a part of it, write containsString(…) or a RegExp. To mean the whole text, write equalTo(…).',
        ],
        [throwing('boom'), 'threw "boom"'],
      ],
    }),
    row(h.throws(new Error('x')), 'a function that throws Error("x")', {
      match: [[throwing(new Error('x')), 'threw Error("x")']],
    }),
    refuses(() => h.throws('boom'), TypeError, 'throws(hasMessage(…))'),
    refuses(() => h.throws(/boom/), TypeError, 'throws(equalTo(…))'),
    refuses(() => h.throws((thrown) => !!thrown), TypeError, 'satisfies'),
    refuses(() => h.throws(h.isString), TypeError, 'isString()'),
    refuses(() => h.throws(h.hasMessage), TypeError, 'hasMessage()'),
    refuses(() => h.throws(Error, 404), TypeError, 'a whole message'),
  ],
  returns: [
    row(h.returns(1), 'a function that returns <1>', {
      match: [[() => 1, '(returned) was <1>, expected not <1>']],
      mismatch: [
        [() => 2, '(returned) was <2>, expected <1>'],
        [throwing(new Error('x')), 'threw Error("x")'],
      ],
      unjudged: [NO_FUNCTION],
    }),
  ],
  hasMessage: [
    row(h.hasMessage(/b/), 'an error whose message is a string matching /b/', {
      match: [[new Error('ab'), '.message was "ab" (found at index 1), expected not a string matching /b/']],
      mismatch: [[{ message: 'a' }, '.message was "a", expected a string matching /b/']],
      unjudged: [['b', 'was "b" (a string, not an error)']],
    }),
    refuses(() => h.hasMessage(), TypeError, 'a whole message'),
  ],
  hasCause: [
    row(h.hasCause(TypeError), 'an error whose cause is an instance of TypeError', {
      match: [
        [
          new Error('a', { cause: new TypeError('b') }),
          '.cause was TypeError("b"), expected not an instance of TypeError',
        ],
      ],
      mismatch: [[new Error('a'), '.cause was missing, expected an instance of TypeError']],
      unjudged: [[undefined, 'was undefined (not an error)']],
    }),
    refuses(() => h.hasCause('boom'), TypeError, 'hasCause(hasMessage(…))'),
    refuses(() => h.hasCause(), TypeError, 'anything()'),
  ],
};
