import { assertThat } from 'hamcrest-ts';
import { big, priced, word } from './matchers.cjs';

declare const value: unknown;

assertThat([5], big);
assertThat({ price: 1 }, priced);
// @ts-expect-error
assertThat(['a'], big);
assertThat(value, word);
export const text: string = value;
