import * as h from 'hamcrest-ts';
import { jasmineMatchers } from 'hamcrest-ts/expect';
import { checkAdapter } from './shared.cjs';

beforeEach(() => jasmine.addMatchers(jasmineMatchers));

it('adds the matcher', () => {
  expect(1).toSatisfyMatcher(h.is(1));
  checkAdapter(
    h,
    (actual, matcher) => throwUnless(actual).toSatisfyMatcher(matcher),
    (actual, matcher) => throwUnless(actual).not.toSatisfyMatcher(matcher),
  );
});
