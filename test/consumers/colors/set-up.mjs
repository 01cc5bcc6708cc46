import 'hamcrest-ts/vitest';
