// Writes the files that are made from the code. With --check, it fails if one is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { Linter } from 'eslint';
import plugin from 'hamcrest-ts/eslint';
import ts from 'typescript';
import { docsOf, parse } from './doc-comments.mjs';
import { entries } from './entries.mjs';
import { publicExports, TOPICS } from './public-api.mjs';

function catalogueRow(matcher) {
  const { calls, summary } = docsOf(matcher);
  return `| \`${calls[0]}\` | ${summary} |`;
}

const importNote = ({ specifier }) => (specifier.includes('/') ? [`From \`${specifier}\`.\n`] : []);

function catalogue() {
  const exported = publicExports().filter(({ file }) =>
    /^(assertions|matchers|packs|integrations\/snapshot)\//.test(file),
  );
  const matchers = exported.filter((item) => docsOf(item).calls.length > 0);
  const sections = [...new Set(matchers.map(({ topic }) => topic))].map((topic) =>
    [
      `## ${topic}\n`,
      ...importNote(matchers.find((matcher) => matcher.topic === topic)),
      `| ${topic === TOPICS.assert.topic ? 'Function' : 'Matcher'} | Meaning |`,
      '| --- | --- |',
      ...matchers.filter((matcher) => matcher.topic === topic).map(catalogueRow),
    ].join('\n'),
  );
  return `# The catalogue

<!-- Made from the doc comments by \`npm run generate\`. -->

Wherever a matcher takes an expected value, it takes a matcher too. A collection is any iterable but a string: a Map's
items are its entries, and an iterator is read once and remembered. There is no \`contains\`, because it could mean
\`hasItem\` or \`containsExactly\`. A value that a matcher [cannot judge](outcomes.md#what-cannot-be-judged) fails under \`not\` too.

${sections.join('\n\n')}
`;
}

/** The tables of the migration guide, which are made by running the rule on its own examples. */
function rewriteTables() {
  const { examples, chaiExamples, assertExamples } = plugin.rules['prefer-assert-that'].meta.docs;
  const config = { plugins: { h: plugin }, rules: { 'h/prefer-assert-that': 'error' } };
  const rewritten = (code) => {
    const wait = /\.(resolves|rejects|doesNotReject)\b/.test(code) ? 'await ' : '';
    const { output } = new Linter().verifyAndFix(`import assert from 'node:assert';\n${wait}${code}`, config);
    const last = output.split('\n').at(-1);
    if (last.endsWith(code)) throw new Error(`The rule does not rewrite its own example, ${code}.`);
    return last.replace(/^assertThat\(x, (.*)\)$/, '$1');
  };
  const table = (title, heading, calls, codeOf) =>
    [`## ${title}\n`, `| ${heading} | \`assertThat(x, …)\` |`, '| --- | --- |']
      .concat(calls.map((call) => `| \`.${call}\` | \`${rewritten(codeOf(call))}\` |`))
      .join('\n');
  const onExpect = (call) => `expect(${/^re/.test(call) ? 'promise' : 'x'}).${call}`;
  const moreOfJest = [
    'not.toBe(y)',
    "not.toHaveAccessibleName('y')",
    'resolves.toBe(3)',
    'rejects.toThrow()',
    "rejects.toThrow('y')",
  ];
  const moreOfChai = [
    "to.have.property('a', 1)",
    "to.be.an('array').that.is.not.empty",
    "to.throw(RangeError).with.property('code', 1)",
  ];
  return `# What each assertion becomes

<!-- Made by \`npm run generate\`, which runs the rule. -->

These are the rewrites of [the migration](migration.md) when nothing is known about \`x\` and \`y\`. Where the code or the types
show more, the result is often simpler.

${table('Jest, Vitest and jest-dom', '`expect(x)…`', [...examples, ...moreOfJest], onExpect)}

${table('Chai', '`expect(x)…`', [...chaiExamples, ...moreOfChai], onExpect)}

${table('node:assert', '`assert…`', [...assertExamples, 'ok(x === y)', 'ok(x > 3)'], (call) => `assert.${call}`)}
`;
}

/** The built declarations without their comments, so that any change to the API shows in a diff. */
function apiReport(name) {
  const text = ts.createPrinter({ removeComments: true }).printFile(parse(`dist/${name}.d.ts`));
  if (/\bany\b/.test(text)) throw new Error('The public types must not use `any`.');
  return `// Made from the build by \`npm run generate\`. Only what the last lines export is public.\n${text}`;
}

for (const [file, text] of Object.entries({
  'docs/catalogue.md': catalogue(),
  'docs/rewrites.md': rewriteTables(),
  ...Object.fromEntries(entries.map(({ name }) => [`api/${name}.d.ts`, apiReport(name)])),
})) {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text) {
    throw new Error(`${file} is out of date. Run: npm run generate`);
  }
}
