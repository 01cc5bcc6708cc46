import type { SourceCode } from 'eslint';
import type * as ES from 'estree';
import { importedAs } from '../imports';

/** The values of the option `runner`. Mocha has no `expect` of its own, so a global one there is Chai's. */
export const RUNNER_OPTIONS = ['jest', 'vitest', 'bun', 'jasmine', 'chai', 'mocha'] as const;

/** Whose `expect` an assertion uses. `other` stands for libraries whose chains look like Chai's, and mean something else. */
export type Runner = (typeof RUNNER_OPTIONS)[number] | 'other';

const BY_SOURCE: Readonly<Record<string, Runner>> = { vitest: 'vitest', 'bun:test': 'bun', chai: 'chai' };

const BY_PACKAGE: readonly [RegExp, Runner][] = [
  [
    /^(jasmine(-core|-node|-browser-runner)?|karma-jasmine|@types\/jasmine|@wdio\/jasmine-framework)$/,
    'jasmine',
  ],
  [/^(expect\.js|@hapi\/code|unexpected|must)$/, 'other'],
  [/^(jest|jest-cli|jest-expo|ts-jest|@jest\/globals|react-scripts)$/, 'jest'],
  [/^vitest$/, 'vitest'],
  [/^(bun|bun-types|@types\/bun)$/, 'bun'],
];

const BY_TEXT: readonly [RegExp, Runner][] = [
  [/['"]vitest['"]|\bvi\.\w+\(/, 'vitest'],
  [/['"]bun:test['"]/, 'bun'],
  [/\bjest\.\w+\(/, 'jest'],
  [/\bjasmine\.\w+\(/, 'jasmine'],
];

/** The runners to which the global `expect` of a file may belong. If nothing names one, Jest's meaning counts. */
export function runnersOfGlobal(
  text: string,
  names: readonly string[],
  option: Runner | undefined,
): readonly Runner[] {
  if (option) return [option];
  const named = BY_PACKAGE.filter(([pattern]) => names.some((name) => pattern.test(name))).map(
    ([, runner]) => runner,
  );
  const shown = BY_TEXT.find(([pattern]) => pattern.test(text))?.[1];
  // Vitest and Bun have a `jest` too, so that name only chooses among the runners of the project.
  if (shown && (shown !== 'jest' || named.includes(shown))) return [shown];
  return named.length > 0 ? named : ['jest'];
}

/** The runners to which the `expect` at the start of an assertion may belong. */
export function runnersOf(code: SourceCode, callee: ES.Node, ofGlobal: readonly Runner[]): readonly Runner[] {
  const imported = importedAs(code, callee);
  return imported ? [BY_SOURCE[imported.source] ?? 'jest'] : ofGlobal;
}
