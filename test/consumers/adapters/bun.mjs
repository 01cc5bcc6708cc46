import { expect, test } from 'bun:test';
import * as h from 'hamcrest-ts';
import { expectMatchers } from 'hamcrest-ts/expect';
import { checkExpect } from './shared.cjs';

expect.extend(expectMatchers);

test('adds the matcher', () => checkExpect(h, expect));
