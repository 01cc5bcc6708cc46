import type { Rule, SourceCode } from 'eslint';
import type * as ES from 'estree';
import { importedAs } from './imports';
import { variableOf } from './names';
import { rewriteAssertion } from './rewriting/assertion';
import { ImportList } from './rewriting/import-list';
import { REWRITES } from './rewriting/table';
import { Writer } from './rewriting/writer';
import { endOf, functionAround, isWithin, keyOf, parentOf, startOf } from './syntax';

const RUNNERS = /^(vitest|@jest\/globals|expect|bun:test)$/;

/** Where a node's `expect` comes from, if it is that of Jest or Vitest. */
function runnerOf(code: SourceCode, node: ES.Node): string | undefined {
  if (node.type === 'Identifier' && node.name === 'expect' && !variableOf(code, node)?.defs.length) {
    return 'global';
  }
  const imported = importedAs(code, node);
  return imported?.name === 'expect' && RUNNERS.test(imported.source) ? imported.source : undefined;
}

/** The part of the file in which `expect.assertions` counts: its own test, or all of it from a hook. */
function countedBy(code: SourceCode, node: ES.Node): ES.Node {
  const around = functionAround(code, node);
  const call = around && parentOf(around);
  return !around ||
    (call?.type === 'CallExpression' && /^(before|after)Each$/.test(code.getText(call.callee)))
    ? code.ast
    : around;
}

export const preferAssertThat: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: {
      description: "Rewrite Jest's and Vitest's expect(…) as assertThat(…), where that is no weaker",
      examples: Object.entries(REWRITES).flatMap(([name, { examples }]) =>
        examples.map((args) => `${name}(${args.join(', ')})`),
      ),
    } as Rule.RuleMetaData['docs'],
    fixable: 'code',
    schema: [],
    messages: {
      rewrite: 'Write this with assertThat or promiseThat.',
      imports: 'Import the matchers that the rewrites use.',
      unused: 'expect is no longer used.',
    },
  },
  create(context) {
    const code = context.sourceCode;
    const starts: ES.CallExpression[] = [];
    const counted: ES.Node[] = [];
    const isExpect = (node: ES.Node): boolean => !!runnerOf(code, node);
    return {
      CallExpression(node): void {
        if (isExpect(node.callee)) starts.push(node);
      },
      MemberExpression(node): void {
        if (/^(assertions|hasAssertions)$/.test(keyOf(node) ?? '') && isExpect(node.object)) {
          counted.push(countedBy(code, node));
        }
      },
      ImportSpecifier(node): void {
        const declaration = parentOf(node) as ES.ImportDeclaration;
        const isUnused = isExpect(node.local) && variableOf(code, node.local)?.references.length === 0;
        if (!isUnused || !/['"]hamcrest-ts['"]/.test(code.text)) return;
        const next = code.getTokenAfter(node);
        const end =
          next?.value === ',' ? next.range[1] + Number(code.text[next.range[1]] === ' ') : endOf(node);
        const fix: Rule.ReportFixer = (fixer) =>
          declaration.specifiers.length === 1
            ? fixer.remove(declaration)
            : fixer.removeRange([startOf(node), end]);
        context.report({ node, messageId: 'unused', fix });
      },
      'Program:exit'(program: ES.Program): void {
        if (starts.length === 0) return;
        const imports = new ImportList(code);
        for (const start of starts) {
          if (counted.some((part) => isWithin(start, part))) continue;
          const write = new Writer(code, (name) => imports.localName(name), isExpect);
          const [node, text] =
            rewriteAssertion(write, start, runnerOf(code, start.callee) === 'vitest') ?? [];
          if (!node || !text) continue;
          write.used.forEach((source, name) => imports.want(name, source));
          context.report({ node, messageId: 'rewrite', fix: (fixer) => fixer.replaceText(node, text) });
        }
        if (imports.isComplete) return;
        const hasModuleSyntax = program.body.some(({ type }) => /^(Import|Export)/.test(type));
        const isCommonJs =
          !hasModuleSyntax &&
          !/\.(m[jt]s|tsx?)$/.test(context.filename) &&
          (program.sourceType !== 'module' || /\brequire\(/.test(code.text));
        // One fix for all: were it a part of each rewrite, they would overlap, and ESLint would make one in each pass.
        context.report({
          loc: { line: 1, column: 0 },
          messageId: 'imports',
          fix: (fixer) => imports.add(fixer, isCommonJs),
        });
      },
    };
  },
};
