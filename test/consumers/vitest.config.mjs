export default { test: { include: ['specs/vitest.mjs'] } };
