import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { dts } from 'rollup-plugin-dts';
import { entries } from './scripts/entries.mjs';

/**
 * The one algorithm that we use from `diff` is built in. Loading it from its own package adds a third to the
 * time that an import takes, and would keep the ESM build from running in a browser as it is.
 */
const diffLicence = {
  name: 'diff-licence',
  generateBundle() {
    const licence = readFileSync('node_modules/diff/LICENSE', 'utf8');
    this.emitFile({
      type: 'asset',
      fileName: 'THIRD-PARTY-LICENSE',
      source: `This package includes a part of diff (jsdiff).\n\n${licence}`,
    });
  },
};

/** Removes types and comments, and escapes all that is not ASCII, which makes the file faster to load. */
const compile = {
  name: 'compile',
  transform: (code, id) =>
    transform(code, {
      loader: 'ts',
      target: 'es2022',
      sourcemap: true,
      sourcefile: id,
      tsconfigRaw: readFileSync('tsconfig.json', 'utf8'),
    }),
};

/** In CommonJS, a lone default export is the module itself, and the declarations must say so. */
const wholeModule = {
  name: 'whole-module',
  renderChunk: (code) => code.replace(/^export { (\w+) as default };$/m, 'export = $1;'),
};

/** Every other package stays an import, and so does the main entry, so that there is one copy of the core. */
const external = (id, importer) => importer !== undefined && /^[@\w]/.test(id) && id !== 'diff';

export default entries.flatMap(({ name, source }) => [
  {
    input: source,
    external,
    // A cycle of imports is among these.
    onwarn(warning) {
      throw new Error(warning.message);
    },
    plugins: [nodeResolve({ extensions: ['.ts', '.js'] }), compile, name === 'index' && diffLicence],
    output: [
      { file: `dist/${name}.js`, format: 'es', sourcemap: true },
      { file: `dist/${name}.cjs`, format: 'cjs', esModule: true, sourcemap: true },
    ],
  },
  {
    input: source,
    external,
    plugins: [dts()],
    output: [{ file: `dist/${name}.d.ts` }, { file: `dist/${name}.d.cts`, plugins: [wholeModule] }],
  },
]);
