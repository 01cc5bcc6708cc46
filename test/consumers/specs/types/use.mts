import { assertThat } from 'hamcrest-ts';
import { hasText } from 'hamcrest-ts/dom';
import { expectMatchers } from 'hamcrest-ts/expect';
import { isFile } from 'hamcrest-ts/file';
import { hasStatus } from 'hamcrest-ts/http';
import { big, priced, word } from './matchers.cjs';

declare const value: unknown;

assertThat([5], big);
assertThat({ price: 1 }, priced);
// @ts-expect-error
assertThat(['a'], big);
assertThat({ nodeType: 1 }, hasText('a'));
assertThat({ status: 200 }, hasStatus(200));
// @ts-expect-error
assertThat(1, isFile());
export const { toSatisfyMatcher } = expectMatchers;
assertThat(value, word);
export const text: string = value;
