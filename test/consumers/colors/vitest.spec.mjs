import * as h from 'hamcrest-ts';
import { expect, test } from 'vitest';
import { defineTests } from './shared.cjs';

defineTests(h, test.extend({ unused: 1 }));

test.concurrent('fails softly', () => h.assertSoftly((assertThat) => assertThat(31, h.is(32))));

test('fails with expect', () => expect(41).toBe(42));
