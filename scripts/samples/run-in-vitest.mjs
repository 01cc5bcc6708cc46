import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { FOLDER } from './compile.mjs';

/** Runs the samples that are test files. For the path of each, it gives the messages of what failed there. */
export function runInVitest() {
  const args = ['run', '--root', FOLDER, '--reporter=json', '--outputFile=results.json'];
  writeFileSync(join(FOLDER, 'set-up.mjs'), "import 'hamcrest-ts/colors'; import 'hamcrest-ts/strict';");
  writeFileSync(
    join(FOLDER, 'vitest.config.mjs'),
    "export default { test: { setupFiles: ['./set-up.mjs'] } };",
  );
  spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', ...args]);
  const { testResults } = JSON.parse(readFileSync(join(FOLDER, 'results.json'), 'utf8'));
  return new Map(
    testResults.map(({ name, message, assertionResults }) => {
      const failures = assertionResults.flatMap(({ failureMessages }) => failureMessages);
      return [name, assertionResults.length > 0 ? failures : [message]];
    }),
  );
}

/** The claims of a test file: every test passes, or exactly one fails with the message that is shown. */
export function claimsOf({ tree, message }, failuresByPath) {
  const failures = failuresByPath.get(tree.fileName);
  if (failures.length > (message === undefined ? 0 : 1)) throw new Error(failures.join('\n'));
  if (message === undefined) return [];
  const [stack] = failures;
  const [, name, text] = /^(\w+): ([^]*?)\n +at /.exec(stack ?? '') ?? [];
  return [
    {
      kind: 'shows',
      text: message,
      error: stack && { name, message: text && stripVTControlCharacters(text), stack },
    },
  ];
}
