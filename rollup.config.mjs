import { readdirSync, readFileSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import aria from 'aria-query';
import { transform } from 'esbuild';
import { dts } from 'rollup-plugin-dts';
import { entries } from './scripts/entries.mjs';

/**
 * These packages are built in. Loading one from its own folder adds a third to the time that an import takes, and
 * would keep the ESM build from running in a browser as it is.
 */
const BUILT_IN_PACKAGES = [
  '@babel/parser',
  '@jridgewell/sourcemap-codec',
  'aria-query',
  'color-name',
  'color-string',
  'content-type',
  'diff',
  'get-east-asian-width',
  'js-tokens',
  'magic-string',
  'set-cookie-parser',
];

const licences = {
  name: 'licences',
  generateBundle() {
    const notices = BUILT_IN_PACKAGES.map((name) => {
      const file = readdirSync(`node_modules/${name}`).find((one) => one.toUpperCase() === 'LICENSE');
      return `This package includes code from ${name}.\n\n${readFileSync(`node_modules/${name}/${file}`, 'utf8')}`;
    });
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSE', source: notices.join('\n\n') });
  },
};

/**
 * Removes types and comments, and escapes all that is not ASCII, which makes the file faster to load. The result is
 * readable, and the stack of a failure has none of its frames, so there are no source maps.
 */
const compile = {
  name: 'compile',
  async transform(source, id) {
    const { code } = await transform(source, {
      loader: 'ts',
      target: 'es2022',
      sourcefile: id,
      tsconfigRaw: readFileSync('tsconfig.json', 'utf8'),
    });
    return code;
  },
};

/**
 * js-tokens builds several large Unicode patterns when it loads, which would make every import an eighth slower. Few
 * tests need it, so the bundle runs that module on first use.
 */
const lazyTokenizer = {
  name: 'lazy-tokenizer',
  async transform(source, id) {
    if (!/node_modules.js-tokens./.test(id)) return null;
    // The engine checks a RegExp literal while it parses the file, so these become calls of `new RegExp`.
    const supported = { 'regexp-unicode-property-escapes': false };
    const { code } = await transform(source, { format: 'iife', globalName: 'loaded', supported });
    const lazy = `let tokenize;
      function loadTokenizer() { ${code}; return loaded.default; }
      export default function jsTokens(text) { return (tokenize ??= loadTokenizer())(text); }`;
    return lazy;
  },
};

/** aria-query is a large CommonJS package, of which the DOM pack needs two small tables. */
const ariaTables = {
  name: 'aria-tables',
  load(id) {
    if (!/node_modules.aria-query./.test(id)) return null;
    const roles = [...aria.roles.entries()].map(([name, { abstract }]) => [name, { abstract }]);
    return `export const roles = new Map(${JSON.stringify(roles)});
      export const elementRoles = new Map(${JSON.stringify([...aria.elementRoles.entries()])});`;
  },
};

/** In CommonJS, a lone default export is the module itself, and the declarations must say so. */
const wholeModule = {
  name: 'whole-module',
  renderChunk: (code) => code.replace(/^export { (\w+) as default };$/m, 'export = $1;'),
};

/** Every other package stays an import, and so does the main entry, so that there is one copy of the core. */
const external = (id, importer) =>
  importer !== undefined && /^[@\w]/.test(id) && !BUILT_IN_PACKAGES.includes(id);

/** A cycle of imports is among these. */
function onwarn(warning) {
  throw new Error(warning.message);
}

/** The command is the only part that has a parser. */
const command = {
  input: 'integrations/snapshot/command/main.ts',
  external,
  onwarn,
  plugins: [nodeResolve({ extensions: ['.ts', '.js'] }), commonjs({ include: /@babel.parser/ }), compile],
  output: { file: 'dist/command.js', format: 'es', banner: '#!/usr/bin/env node' },
};

const ofEntries = entries.flatMap(({ name, source }) => [
  {
    input: source,
    external,
    onwarn,
    plugins: [
      nodeResolve({ extensions: ['.ts', '.js'] }),
      ariaTables,
      lazyTokenizer,
      compile,
      name === 'index' && licences,
    ],
    output: [
      { file: `dist/${name}.js`, format: 'es' },
      { file: `dist/${name}.cjs`, format: 'cjs', esModule: true },
    ],
  },
  {
    input: source,
    external,
    plugins: [dts()],
    output: [{ file: `dist/${name}.d.ts` }, { file: `dist/${name}.d.cts`, plugins: [wholeModule] }],
  },
]);

export default [...ofEntries, command];
