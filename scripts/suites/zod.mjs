import { symlinkSync } from 'node:fs';
import { Workspace } from './workspace.mjs';

/** What zod's tests import, and zod does not ship. */
const NEEDED = ['@web-std/file@3.0.3', 'recheck@4.5.0', '@seriousme/openapi-schema-validator@2.11.0'];

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'es2022',
  module: 'nodenext',
  customConditions: ['@zod/source'],
  types: ['node'],
};

/** zod's own suite, which is written in TypeScript for Vitest. */
export function zodSuite() {
  const workspace = new Workspace(NEEDED);
  workspace.copy('node_modules/zod', 'zod');
  symlinkSync(workspace.at('zod'), workspace.at('node_modules/zod'));
  workspace.link('vitest', 'typescript', 'esbuild', '@types', '@standard-schema');
  const files = workspace.list('zod/src', /\.test\.ts$/);
  const resolve = { conditions: ['@zod/source', 'default'] };
  const config = { resolve, ssr: { resolve }, test: { include: files, pool: 'threads' } };
  workspace.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
  workspace.write('vitest.config.mjs', `export default ${JSON.stringify(config)};`);

  return {
    workspace,
    files,
    runTests() {
      workspace.node('node_modules/vitest/vitest.mjs', 'run', '--reporter=json', '--outputFile=results.json');
      return JSON.parse(workspace.read('results.json')).testResults.flatMap(({ name, assertionResults }) =>
        assertionResults.map(({ title, status, failureMessages }, index) => ({
          id: `${name.slice(workspace.folder.length)} #${index} ${title}`,
          passed: status === 'passed',
          failure: failureMessages[0],
        })),
      );
    },
    compile() {
      const output = workspace.node('node_modules/typescript/bin/tsc', '--pretty', 'false');
      return output.split('\n').filter((line) => /error TS/.test(line));
    },
  };
}
