import type { Rule, SourceCode } from 'eslint';
import type * as ES from 'estree';
import { importedAs } from '../imports';
import { variableOf } from '../names';
import { mayBeReactNative, pluginsIn } from './plugins';
import { type Project, projectOf } from './project';
import { type Runner, runnersOfGlobal } from './runners';

const WITH_EXPECT = /^(vitest|@jest\/globals|expect|bun:test|chai)$/;
const ASSERT = /^(node:)?assert(\/strict)?$/;

/** What a file and its project tell about all the assertions in it. */
export interface TestFile {
  readonly code: SourceCode;
  readonly project: Project;
  /** The runners to which a global `expect` may belong. */
  readonly runners: readonly Runner[];
  readonly isCypress: boolean;
  readonly isTypeScript: boolean;
  /** Whether the file mentions the class or the code of the error that a failed assertion throws. */
  readonly mentionsAssertionError: boolean;
  /** Whether the file declares a method or a function that is named `equals`. */
  readonly declaresEquals: boolean;
  /** The packages that change what an assertion means, and that the file or its project names. */
  readonly plugins: readonly string[];
  /** Whether the names of jest-dom may belong to React Native Testing Library. */
  readonly mayBeReactNative: boolean;
  /** The lines below a comment that tells the compiler to expect or ignore an error. */
  readonly linesWithTypeError: ReadonlySet<number>;
}

export function testFileOf(
  { sourceCode: code, filename, cwd }: Rule.RuleContext,
  runner: Runner | undefined,
): TestFile {
  const project = projectOf(filename, cwd);
  const plugins = pluginsIn(code.text, project);
  const directives = code.getAllComments().filter(({ value }) => /@ts-(expect-error|ignore)/.test(value));
  return {
    code,
    project,
    runners: runnersOfGlobal(code.text, project.names, runner),
    isCypress: /\b(cy|Cypress)\.\w/.test(code.text),
    isTypeScript: /\.[cm]?tsx?$/.test(filename),
    mentionsAssertionError: /AssertionError|ERR_ASSERTION/.test(code.text),
    declaresEquals: /(?<![.\w])equals\s*[(:=]|\.prototype\.equals\b/.test(code.text),
    plugins,
    mayBeReactNative: mayBeReactNative(code.text, plugins),
    linesWithTypeError: new Set(directives.map(({ loc }) => (loc?.end.line ?? 0) + 1)),
  };
}

/** Whether a node is the `expect` of a runner or of Chai. */
export function isExpect(code: SourceCode, node: ES.Node): boolean {
  if (node.type === 'Identifier' && node.name === 'expect' && !variableOf(code, node)?.defs.length) {
    return true;
  }
  const imported = importedAs(code, node);
  return imported?.path.join() === 'expect' && WITH_EXPECT.test(imported.source);
}

export function isFromChai(code: SourceCode, node: ES.Node): boolean {
  return importedAs(code, node)?.source === 'chai';
}

/** The names that lead from `node:assert` to a node, if it comes from there. In strict mode, the first is `strict`. */
export function assertPathOf(code: SourceCode, node: ES.Node): readonly string[] | undefined {
  const imported = importedAs(code, node);
  if (!imported || !ASSERT.test(imported.source)) return undefined;
  return imported.source.endsWith('/strict') ? ['strict', ...imported.path] : imported.path;
}
