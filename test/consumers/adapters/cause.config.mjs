export default { test: { include: ['cause.cjs'], globals: true } };
