export default { test: { include: ['vitest.mjs'], setupFiles: ['hamcrest-ts/vitest'] } };
