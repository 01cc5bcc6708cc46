// Compiles a file for Jest. Types are checked by `tsc`, so here they are only removed. Sucrase does that several times
// as fast as the compiler, and keeps each line where it was. Unlike esbuild, it exports plain values, and no slow getters.
const { transform } = require('sucrase');

const SUCRASE = { transforms: ['typescript', 'imports', 'jest'], disableESTransforms: true };

exports.process = (source, filePath) => {
  // A package that is ESM only may have an export whose name is a string, which Sucrase cannot compile.
  const { code } = filePath.endsWith('.ts')
    ? transform(source, { ...SUCRASE, filePath })
    : require('esbuild').transformSync(source, { format: 'cjs' });
  return { code };
};
