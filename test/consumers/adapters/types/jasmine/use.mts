import { greaterThan, hasItem, startsWith } from 'hamcrest-ts';
import { jasmineMatchers } from 'hamcrest-ts/expect';

jasmine.addMatchers(jasmineMatchers);
expect([1]).toSatisfyMatcher(hasItem(greaterThan(0)));
// @ts-expect-error
expect(1).toSatisfyMatcher(startsWith('a'));
