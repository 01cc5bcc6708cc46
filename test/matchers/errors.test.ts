import * as h from '../../index';
import { verdictOf } from '../support/outcome';

const boom = () => h.fail('x');

test.each([
  [boom, h.throws(undefined, 'x')],
  [boom, h.throws(Error, undefined)],
])('throws takes undefined for an argument that is left out: %#', (actual, matcher) => {
  expect(() => h.assertThat(actual, matcher)).not.toThrow();
});

test('after a matcher, a thrown string is its own message', () => {
  const throwsText = () => {
    throw 'No such id';
  };
  const matchers = [h.throws(h.anything(), /such/), h.throws(h.anything(), 'other'), h.throws(Error, /such/)];
  expect(matchers.map((matcher) => verdictOf(throwsText, matcher))).toEqual([
    'match',
    'mismatch',
    'mismatch',
  ]);
});

test('a function that returns a generator does not throw', () => {
  function* failing() {
    yield boom();
  }
  expect(verdictOf(failing, h.throws())).toBe('mismatch');
});

class BillingError extends Error {
  code = 'CARD';
}

const throwing = (error) => () => {
  throw error;
};

const declined = throwing(new BillingError('Card not found'));

test('a matcher of the error in place of the message does not pass under not, but one of text does', () => {
  expect(h.not(h.throws(BillingError, h.hasProperties({ code: 'CARD' }))).matches(declined)).toBe(false);
  for (const text of [h.not('Card not found'), h.satisfies('an error', (message) => /Error/.test(message))]) {
    expect(h.not(h.throws(BillingError, text)).matches(declined)).toBe(true);
  }
});
