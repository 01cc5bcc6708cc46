import * as h from '../../../index';
import { refuses, row } from './row';

const NO_MATCHER = [1, 'was <1> (a number, not a matcher)'];

export const meta = {
  matchesValue: [
    row(h.matchesValue(1), 'a matcher that matches <1>', {
      match: [[h.anything(), 'matched it, as anything']],
      mismatch: [[h.is(2), 'rejected it, saying "was <1>"']],
      unjudged: [NO_MATCHER],
    }),
  ],
  failsToMatch: [
    row(h.failsToMatch(1), 'a matcher that fails to match <1>', {
      match: [[h.is(2), 'rejected it, saying "was <1>"']],
      mismatch: [[h.anything(), 'matched it, as anything']],
      unjudged: [NO_MATCHER],
    }),
    row(h.failsToMatch(1, 'was <2>'), 'a matcher that fails to match <1>, saying "was <2>"', {
      mismatch: [[h.is(2), '(mismatch) was "was <1>", expected "was <2>"']],
    }),
  ],
  hasDescription: [
    row(h.hasDescription('null'), 'a matcher whose description is "null"', {
      match: [[h.isNull(), '(description) was "null", expected not "null"']],
      mismatch: [[h.anything(), '(description) was "anything", expected "null"']],
      unjudged: [NO_MATCHER],
    }),
    refuses(() => h.hasDescription(1), TypeError, 'a string or a matcher'),
  ],
};
