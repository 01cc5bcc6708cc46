import type { SourceCode } from 'eslint';
import type * as ES from 'estree';
import { isWithin } from '../syntax';
import { leave } from './leave';
import type { TestFile } from './sources';

/** A runner moves the factory of these calls above the imports. */
const HOISTED = /^(jest|vi|vitest)\.(mock|unstable_mockModule|hoisted)$/;
const TEST = /^[fx]?(it|test)\b/;

/** Leaves an assertion that would no longer work where it stands. `counters` are the uses of `expect.assertions`. */
export function requireMovable(file: TestFile, node: ES.Node, counters: readonly ES.Node[]): void {
  const { code } = file;
  if (callAround(code, node, HOISTED)) leave('it is in a mock factory, which cannot use imports');
  if (file.isCypress) leave('Cypress gives some assertions another meaning');
  if (file.linesWithTypeError.has(node.loc?.start.line ?? 0)) {
    leave('the @ts-expect-error or @ts-ignore above it is about a line that may move');
  }
  const test = callAround(code, node, TEST);
  // An assertion in a helper may count toward any test, and a counter in a hook or a helper may apply to any test.
  const mayBeCounted = (counter: ES.Node): boolean =>
    !test || isWithin(counter, test) || !callAround(code, counter, TEST);
  if (counters.some(mayBeCounted)) leave('a test counts its assertions');
  const mayBeCaught = !!callAround(code, node, /(throws|rejects|expect)$/) || isInTry(code, node);
  if (mayBeCaught && file.mentionsAssertionError) {
    leave('the test may look at the error that it throws');
  }
}

function callAround(code: SourceCode, node: ES.Node, callee: RegExp): ES.Node | undefined {
  return code
    .getAncestors(node)
    .findLast(
      (outer) =>
        outer.type === 'CallExpression' &&
        !isWithin(node, outer.callee) &&
        callee.test(code.getText(outer.callee)),
    );
}

function isInTry(code: SourceCode, node: ES.Node): boolean {
  return code
    .getAncestors(node)
    .some((outer) => outer.type === 'TryStatement' && !!outer.handler && isWithin(node, outer.block));
}
