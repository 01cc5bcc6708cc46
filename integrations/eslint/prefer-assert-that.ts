import type { Rule } from 'eslint';
import type * as ES from 'estree';
import { ASSERT_REWRITES } from './rewriting/assert-table';
import { CHAI_WORDS } from './rewriting/chai-table';
import { ImportList } from './rewriting/import-list';
import { REWRITES } from './rewriting/jest-table';
import { LeftAlone } from './rewriting/leave';
import { rewriteForAllRunners, startsAssertion } from './rewriting/rewrite-call';
import { type Runner, RUNNER_OPTIONS } from './rewriting/runners';
import { isExpect, type TestFile, testFileOf } from './rewriting/sources';
import { requireMovable } from './rewriting/surroundings';
import { unusedImports } from './rewriting/unused-imports';
import { keyOf } from './syntax';

/** The migration guide is made by running the rule on these. */
const EXAMPLES = {
  examples: Object.entries(REWRITES).flatMap(([name, { examples }]) =>
    examples.map((args) => `${name}(${args.join(', ')})`),
  ),
  chaiExamples: CHAI_WORDS.flatMap(({ examples }) => examples),
  assertExamples: Object.entries(ASSERT_REWRITES).flatMap(([name, { examples, isAsync }]) =>
    examples.map((args) => `${name}(${isAsync ? 'promise' : 'x'}${args && `, ${args}`})`),
  ),
};

export const preferAssertThat: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: {
      description:
        'Rewrite the assertions of Jest, Vitest, Chai and node:assert with assertThat, where that is no weaker',
      ...EXAMPLES,
    },
    fixable: 'code',
    schema: [
      {
        type: 'object',
        properties: { reportLeft: { type: 'boolean' }, runner: { enum: [...RUNNER_OPTIONS] } },
        additionalProperties: false,
      },
    ],
    messages: {
      rewrite: 'Write this with assertThat or promiseThat.',
      imports: 'Import the matchers that the rewrites use.',
      unused: '{{name}} is no longer used.',
      left: 'This was left as it is, because {{why}}.',
    },
  },
  create(context) {
    const code = context.sourceCode;
    const starts: ES.CallExpression[] = [];
    const counters: ES.Node[] = [];
    return {
      CallExpression(node): void {
        if (startsAssertion(code, node)) starts.push(node);
      },
      MemberExpression(node): void {
        if (/^(assertions|hasAssertions)$/.test(keyOf(node) ?? '') && isExpect(code, node.object)) {
          counters.push(node);
        }
      },
      'Program:exit'(): void {
        const file = testFileOf(context, optionsOf(context).runner);
        const imports = new ImportList(code);
        for (const start of starts) reportAssertion(context, file, start, counters, imports);
        // ESLint drops one of two fixes that touch. So nothing is removed in a pass that adds imports.
        if (!imports.isComplete) reportImports(context, file, imports);
        else if (/['"]hamcrest-ts['"]/.test(code.text)) reportUnused(context);
      },
    };
  },
};

function optionsOf(context: Rule.RuleContext): { reportLeft?: boolean; runner?: Runner } {
  return (context.options[0] ?? {}) as ReturnType<typeof optionsOf>;
}

function reportAssertion(
  context: Rule.RuleContext,
  file: TestFile,
  start: ES.CallExpression,
  counters: readonly ES.Node[],
  imports: ImportList,
): void {
  try {
    requireMovable(file, start, counters);
    const { node, text, used } = rewriteForAllRunners(file, start, (name) => imports.localName(name));
    used.forEach((source, name) => imports.want(name, source));
    context.report({ node, messageId: 'rewrite', fix: (fixer) => fixer.replaceText(node, text) });
  } catch (error) {
    if (!(error instanceof LeftAlone)) throw error;
    if (optionsOf(context).reportLeft) {
      context.report({ node: start, messageId: 'left', data: { why: error.message } });
    }
  }
}

/** There is one fix for all imports. As a part of each rewrite they would overlap, and ESLint would make one in each pass. */
function reportImports(context: Rule.RuleContext, { project, runners }: TestFile, imports: ImportList): void {
  const { ast, text } = context.sourceCode;
  const hasModuleSyntax = ast.body.some(({ type }) => /^(Import|Export)/.test(type));
  // Vitest takes every test file for a module.
  const isAlwaysModule = runners.join() === 'vitest' || /^await |\bimport\.meta\b/m.test(text);
  const isCommonJs =
    !hasModuleSyntax &&
    !/\.(m[jt]s|tsx?)$/.test(context.filename) &&
    (ast.sourceType !== 'module' || /\brequire\(/.test(text) || (project.isCommonJs && !isAlwaysModule));
  context.report({
    loc: { line: 1, column: 0 },
    messageId: 'imports',
    fix: (fixer) => imports.add(fixer, isCommonJs),
  });
}

function reportUnused(context: Rule.RuleContext): void {
  for (const { node, range } of unusedImports(context.sourceCode)) {
    context.report({
      node,
      messageId: 'unused',
      data: { name: node.name },
      fix: (fixer) => fixer.removeRange(range),
    });
  }
}
