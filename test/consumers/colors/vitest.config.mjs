export default { test: { setupFiles: ['./set-up.mjs'] } };
