import { test } from 'node:test';
import * as h from 'hamcrest-ts';
import { defineTests } from './shared.cjs';

defineTests(h, test);
