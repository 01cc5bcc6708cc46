// Runs the consumer suite's tests of the Vitest entry against the source.
import { fileURLToPath } from 'node:url';

export default {
  resolve: {
    alias: [
      { find: /^hamcrest-ts$/, replacement: fileURLToPath(new URL('../../index.ts', import.meta.url)) },
    ],
    dedupe: ['vitest'],
  },
  test: { include: ['test/consumers/adapters/vitest.mjs'], setupFiles: ['integrations/vitest/index.ts'] },
};
