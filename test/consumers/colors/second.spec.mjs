import * as h from 'hamcrest-ts';
import { test } from 'vitest';

test('fails in a second file', () => h.assertThat(51, h.is(52)));
