import { spawn, type SpawnOptions } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FOLDER_VARIABLE, type SnapshotRecord } from '../record';

export interface TestRun {
  /** `stopped` is a run that did not end by itself. Its records may be incomplete, so they are not used. */
  readonly result: 'passed' | 'failed' | 'stopped';
  /** For a run that was stopped, a sentence that says how. */
  readonly problem?: string;
  readonly records: readonly SnapshotRecord[];
  /** When it started, by the clock of the file system. */
  readonly startedAt: number;
}

/** How many milliseconds the tests get to end after an interruption. */
const GRACE = 3000;

/** Runs the tests once, and reads what they recorded. The reason of `interruption` is the name of a signal. */
export async function runTests(command: readonly string[], interruption: AbortSignal): Promise<TestRun> {
  const folder = mkdtempSync(join(tmpdir(), 'hamcrest-ts-update-'));
  try {
    const startedAt = statSync(folder).ctimeMs;
    const ending = await runCommand(command, folder, interruption);
    if (typeof ending === 'string') return { result: 'stopped', problem: ending, records: [], startedAt };
    const records = recordsIn(folder);
    if (!records) {
      return {
        result: 'stopped',
        problem: 'A test process ended while it was recording a snapshot.',
        records: [],
        startedAt,
      };
    }
    return { result: ending === 0 ? 'passed' : 'failed', records, startedAt };
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Gives the exit code, or a sentence if there is none. */
function runCommand(
  [program, ...args]: readonly string[],
  folder: string,
  interruption: AbortSignal,
): Promise<number | string> {
  // Without a terminal for its input, Vitest does not go into watch mode. On Windows, only a shell finds `npm`.
  const options = {
    stdio: ['ignore', 'inherit', 'inherit'],
    env: { ...process.env, [FOLDER_VARIABLE]: folder },
  } satisfies SpawnOptions;
  const child =
    process.platform === 'win32'
      ? spawn(commandLine([program, ...args]), { ...options, shell: true })
      : spawn(program, args, options);
  const stop = (): void => {
    child.kill(interruption.reason as NodeJS.Signals);
    setTimeout(() => child.kill('SIGKILL'), GRACE).unref();
  };
  interruption.addEventListener('abort', stop);
  return new Promise<number | string>((resolve) => {
    child.on('error', ({ code }: NodeJS.ErrnoException) =>
      resolve(
        code === 'ENOENT'
          ? `The command "${program}" was not found. Name the test command after --, as in: npx hamcrest-ts update -- vitest run`
          : `The command "${program}" could not be started (${code}).`,
      ),
    );
    child.on('exit', (code, signal) => {
      if (interruption.aborted) resolve('The update was interrupted.');
      else {
        resolve(
          code ?? `The test command crashed with the signal ${signal}, so nothing from that run was written.`,
        );
      }
    });
  }).finally(() => interruption.removeEventListener('abort', stop));
}

export function commandLine(command: readonly string[]): string {
  return command
    .map((word) => (/^[^\s"&|<>^]+$/.test(word) ? word : `"${word.replaceAll('"', '\\"')}"`))
    .join(' ');
}

/** It gives nothing if a record is cut off. */
function recordsIn(folder: string): SnapshotRecord[] | undefined {
  const texts = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
  if (texts.some((text) => text !== '' && !text.endsWith('\n'))) return undefined;
  return texts
    .flatMap((text) => text.split('\n').slice(0, -1))
    .map((line) => JSON.parse(line) as SnapshotRecord);
}
