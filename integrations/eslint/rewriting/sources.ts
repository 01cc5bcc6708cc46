import type { Rule, SourceCode } from 'eslint';
import type * as ES from 'estree';
import { importedAs } from '../imports';
import { variableOf } from '../names';

const WITH_EXPECT = /^(vitest|@jest\/globals|expect|bun:test|chai)$/;
const ASSERT = /^(node:)?assert(\/strict)?$/;

/** What the text of a file tells about all the assertions in it. */
export interface TestFile {
  readonly code: SourceCode;
  /** Jest and Vitest differ in a few matchers. If the file does not show that it is for Vitest, Jest's meaning counts. */
  readonly isVitest: boolean;
  readonly isCypress: boolean;
  readonly isTypeScript: boolean;
  /** Whether the file mentions the class or the code of the error that a failed assertion throws. */
  readonly mentionsAssertionError: boolean;
}

export function testFileOf({ sourceCode: code, filename }: Rule.RuleContext): TestFile {
  return {
    code,
    isVitest: /['"]vitest['"]|\bvi\.\w+\(/.test(code.text),
    isCypress: /\b(cy|Cypress)\.\w/.test(code.text),
    isTypeScript: /\.[cm]?tsx?$/.test(filename),
    mentionsAssertionError: /AssertionError|ERR_ASSERTION/.test(code.text),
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
