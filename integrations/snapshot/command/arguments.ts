export const HELP = `Usage: hamcrest-ts update [--dry-run] [-- command…]

Runs your tests, and writes the actual values into each snapshot(…) that fails. It then runs
them again, until they pass or nothing is left to write. Read the change before you commit it.

  -- command…  The command that runs the tests once. The default is "npm test". Name the
               runner if that also lints or builds, as in: update -- vitest run
  --dry-run    Runs the tests once, shows the change, and writes nothing.
  --help       Shows this text.

It exits with 0 if the last run passed, with 1 if it did not, and with 2 for a wrong call.`;

export type Request =
  | { readonly kind: 'help' }
  | { readonly kind: 'wrong'; readonly problem: string }
  | { readonly kind: 'update'; readonly command: readonly string[]; readonly isDryRun: boolean };

export function readArguments(args: readonly string[]): Request {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const own = args.slice(0, end);
  const command = end < args.length ? args.slice(end + 1) : ['npm', 'test'];
  if (own.some((arg) => arg === '--help' || arg === '-h') || own[0] === 'help') return { kind: 'help' };
  const problem = problemIn(own, command);
  return problem
    ? { kind: 'wrong', problem }
    : { kind: 'update', command, isDryRun: own.includes('--dry-run') };
}

function problemIn([action, ...options]: readonly string[], command: readonly string[]): string | undefined {
  if (action !== 'update') {
    return `${action ? `There is no command "${action}". ` : ''}The only command is "update".`;
  }
  const unknown = options.find((option) => option !== '--dry-run');
  if (unknown !== undefined) {
    return `"${unknown}" is no option of update. The test command and its own options come after --, as in: update -- vitest run user.test.ts`;
  }
  if (!command[0]) {
    return 'There is no test command after --. Name one, or leave out the -- to run "npm test".';
  }
  const watch = command.find((word) => /^--watch(All)?(=true)?$/.test(word));
  return watch && `The test command must end by itself. Leave out ${watch}.`;
}
