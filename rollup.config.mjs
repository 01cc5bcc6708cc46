import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { dts } from 'rollup-plugin-dts';
import { INTERNAL_PROPERTIES } from './scripts/internal-properties.mjs';

/**
 * The one algorithm that we use from `diff` is built in. Loading it from its own package adds a third to the
 * time that an import takes, and would keep the ESM build from running in a browser as it is.
 */
const builtInDiff = {
  name: 'built-in-diff',
  // Without the mark, a user's bundler would keep the algorithm even where nothing compares values.
  transform: (code, id) =>
    id.endsWith('array.js')
      ? { code: code.replace('new ArrayDiff()', '/* @__PURE__ */ $&'), map: null }
      : null,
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

/** Writes numeric constants in place and shortens internal names, neither of which a user's minifier can do. */
const shorten = {
  name: 'shorten',
  renderChunk(code) {
    const constant = /^const ([A-Z_][A-Z_$\d]*) = ([\d.e]+);$/gm;
    const define = Object.fromEntries(
      Array.from(code.matchAll(constant), ([, name, value]) => [name, value]),
    );
    const mangleProps = new RegExp(`^(${INTERNAL_PROPERTIES.join('|')})$`);
    return transform(code.replace(constant, ''), { define, mangleProps, sourcemap: true });
  },
};

export default [
  {
    input: 'index.ts',
    // A cycle of imports is among these.
    onwarn(warning) {
      throw new Error(warning.message);
    },
    plugins: [nodeResolve({ extensions: ['.ts', '.js'] }), builtInDiff, compile, shorten],
    output: [
      { file: 'dist/index.js', format: 'es', sourcemap: true },
      { file: 'dist/index.cjs', format: 'cjs', esModule: true, sourcemap: true },
    ],
  },
  {
    input: 'index.ts',
    external: ['@standard-schema/spec'],
    plugins: [dts()],
    output: [{ file: 'dist/index.d.ts' }, { file: 'dist/index.d.cts' }],
  },
];
