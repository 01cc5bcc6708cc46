import { nodeModule } from '../../../src/shared/node-module';
import { FOLDER_VARIABLE, type SnapshotRecord } from '../record';

interface Host {
  process?: Partial<NodeJS.Process>;
  Deno?: { permissions: { querySync(permission: object): { state: string } } };
}

/** The folder that the command has named, if it runs these tests. */
export function recordFolder(): string | undefined {
  const { process, Deno } = globalThis as Host;
  // Without the permission, Deno would ask the user, or throw.
  if (Deno && Deno.permissions.querySync({ name: 'env', variable: FOLDER_VARIABLE }).state !== 'granted') {
    return undefined;
  }
  return process?.env?.[FOLDER_VARIABLE] || undefined;
}

const APPEND_INPUT = 'fs.appendFileSync(process.argv[1], fs.readFileSync(0))';

/** Gives the function that adds a record to this process's own file. It gives nothing in a runtime without Node's modules. */
export function recordWriter(folder: string): ((record: SnapshotRecord) => void) | undefined {
  const [fs, childProcess] = [nodeModule('node:fs'), nodeModule('node:child_process')];
  if (!fs || !childProcess) return undefined;
  // A test may replace these later. `appendFileSync` would look them up again.
  const { closeSync, openSync, writeSync } = fs;
  const { spawnSync } = childProcess;
  // A test may have seeded `Math.random`. Threads then share a file, to which each still appends whole lines.
  const path = `${folder}/${process.pid}-${Math.random().toString(36).slice(2)}.jsonl`;

  function appendDirectly(line: string): boolean {
    try {
      const file = openSync(path, 'a');
      const written = writeSync(file, line);
      closeSync(file);
      return written >= line.length;
    } catch {
      return false;
    }
  }

  return (record) => {
    const line = `${JSON.stringify(record)}\n`;
    if (appendDirectly(line)) return;
    // A package such as mock-fs replaces the file system below those functions. Another process still has the real one.
    const { status } = spawnSync(process.execPath, ['--eval', APPEND_INPUT, path], { input: line, env: {} });
    if (status !== 0) {
      process.emitWarning(`A snapshot could not be recorded in ${folder}.`, 'HamcrestWarning');
    }
  };
}
