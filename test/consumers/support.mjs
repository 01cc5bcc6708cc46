import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

export const here = import.meta.dirname;
export const root = join(here, '../..');
export const installed = (path) => join(here, 'node_modules', path);

/** Runs a command to its end. One that does not exit by itself has leaked something, and fails. */
export function run(command, args, { cwd = here, timeout = 120_000, env: more } = {}) {
  // A nested `node --test` would report to this one, rather than print.
  const { NODE_TEST_CONTEXT: _parent, ...env } = process.env;
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    timeout,
    encoding: 'utf8',
    env: { ...env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', ...more },
  });
  const output = stripVTControlCharacters(`${stdout}${stderr}`);
  assert.ifError(error && new Error(`${error.message}\n${output}`));
  return { status, output };
}

export function succeed(command, args, options) {
  const { status, output } = run(command, args, options);
  assert.equal(status, 0, output);
  return output;
}

/** Checks that both failures of a spec are reported whole, at the spec's own lines and at none of the library's. */
export function assertFailuresShown(output, spec) {
  assert.match(output, /Expected: { n: 2n, self: \[Circular] }\n +but: \.n was <1n>, expected <2n>/);
  assert.match(output, /but: timed out after \d+ ms .*\n +\.n was <3n>, expected <4n>/);
  const lines = readFileSync(join(here, 'specs', spec), 'utf8').split('\n');
  const failing = [...lines.keys()].filter((index) => lines[index].endsWith('// fails here'));
  assert.equal(failing.length, 2);
  for (const index of failing) {
    assert.ok(output.includes(`${spec}:${index + 1}:`), `No ${spec}:${index + 1} in:\n${output}`);
  }
  assert.doesNotMatch(output, /hamcrest-ts\/(dist|src)/);
}
