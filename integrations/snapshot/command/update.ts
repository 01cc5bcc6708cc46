import { setImmediate } from 'node:timers/promises';
import { FOLDER_VARIABLE } from '../record';
import { Project } from './project';
import { commandLine, runTests, type TestRun } from './run-tests';
import { summaryOf } from './summary';

const MAX_RUNS = 20;

export interface Update {
  readonly command: readonly string[];
  readonly isDryRun: boolean;
  /** The real path of the working folder. */
  readonly folder: string;
  readonly interruption: AbortSignal;
  readonly print: (text: string) => void;
}

/** Runs the tests and edits their snapshots, until a run passes or brings no edit. It says whether all went well. */
export async function update({ command, isDryRun, folder, interruption, print }: Update): Promise<boolean> {
  const project = new Project(folder);
  let ending: string | undefined;
  let hasPassed = false;
  for (let number = 1; ending === undefined; number++) {
    print(`\nRun ${number}: ${commandLine(command)}`);
    const run = await runTests(command, interruption);
    hasPassed = run.result === 'passed';
    if (hasPassed) project.confirm(run);
    const hasEdited =
      run.result === 'failed' &&
      project.update(run, isDryRun ? 'dry' : number === MAX_RUNS ? 'finish' : 'write');
    // A signal that came during the edits is heard only now.
    await setImmediate();
    if (interruption.aborted) {
      [ending, hasPassed] = ['The update was interrupted. No file is half written.', false];
    } else if (!hasEdited) ending = endingOf(run, project, number);
    else if (isDryRun) {
      ending = 'Nothing was written. A real update may write more, since a test stops at its first failure.';
    } else if (number === MAX_RUNS) ending = `The tests still fail after ${MAX_RUNS} runs.`;
  }
  const { text, leftCount } = summaryOf(project, isDryRun);
  print(`\n${text}\n\n${ending}`);
  return hasPassed && leftCount === 0;
}

function endingOf({ result, problem, records }: TestRun, { files }: Project, number: number): string {
  if (problem !== undefined) return problem;
  if (result === 'passed') {
    const hasWritten = [...files.values()].some(({ version }) => version.writes.size > 0);
    return `The tests pass.${hasWritten ? ' Read the change before you commit it.' : ''}`;
  }
  if (records.some(({ event }) => event !== 'matched')) {
    return number === MAX_RUNS ? `The tests still fail after ${MAX_RUNS} runs.` : 'The tests still fail.';
  }
  const notRecorded =
    'A snapshot records nothing under consistently, assertEvent or the equality of a runner.';
  if (records.length > 0) {
    return `The tests fail, but no failing snapshot was recorded. See the output above. ${notRecorded}`;
  }
  return `The tests fail, and recorded nothing. See the output above. If a snapshot did fail, the tests may not have got the environment variable ${FOLDER_VARIABLE}, which a tool such as Turborepo must pass on. ${notRecorded}`;
}
