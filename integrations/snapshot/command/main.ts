// The command `hamcrest-ts`.
import { realpathSync } from 'node:fs';
import { constants } from 'node:os';
import { HELP, readArguments } from './arguments';
import { update } from './update';

const print = (text: string): void => console.log(text);

function refuse(problem: string): number {
  console.error(`hamcrest-ts: ${problem}\nFor help, run: hamcrest-ts --help`);
  return 2;
}

async function main(args: readonly string[]): Promise<number> {
  const request = readArguments(args);
  if (request.kind === 'wrong') return refuse(request.problem);
  if (request.kind === 'help') return (print(HELP), 0);
  if (!('getBuiltinModule' in process)) return refuse('An update needs Node 20.16, 22.3 or later.');

  // The process does not end at a signal. So it never stops in the middle of an edit, and still prints what it has written.
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => controller.abort(signal));
  }
  const interruption = controller.signal;
  const hasSucceeded = await update({ ...request, folder: realpathSync('.'), interruption, print });
  if (interruption.aborted) return 128 + constants.signals[interruption.reason as NodeJS.Signals];
  return hasSucceeded ? 0 : 1;
}

process.exitCode = await main(process.argv.slice(2));
