// Writes the files that are made from the code. With --check, it fails if one is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { Linter } from 'eslint';
import plugin from 'hamcrest-ts/eslint';
import ts from 'typescript';
import { docsOf, parse } from './doc-comments.mjs';
import { entries } from './entries.mjs';
import { publicExports } from './public-api.mjs';

function catalogueRow(matcher) {
  const { calls, summary } = docsOf(matcher);
  return `| \`${calls[0]}\` | ${summary} |`;
}

const importNote = ({ specifier }) => (specifier.includes('/') ? [`From \`${specifier}\`.\n`] : []);

function catalogue() {
  const matchers = publicExports().filter(({ file }) => /^(matchers|packs)\//.test(file));
  const sections = [...new Set(matchers.map(({ topic }) => topic))].map((topic) =>
    [
      `## ${topic}\n`,
      ...importNote(matchers.find((matcher) => matcher.topic === topic)),
      '| Matcher | Meaning |',
      '| --- | --- |',
      ...matchers.filter((matcher) => matcher.topic === topic).map(catalogueRow),
    ].join('\n'),
  );
  return `# The catalogue

<!-- Made from the doc comments by \`npm run generate\`. -->

Wherever a matcher takes an expected value, it takes a matcher too. A collection is any iterable but a string: a Map's
items are its entries, and an iterator is read once and remembered. There is no \`contains\`, which half of readers
take for \`hasItem\` and half for \`containsExactly\`.

${sections.join('\n\n')}
`;
}

/** The migration guide, with its table made by running the rule on the rule's own examples. */
function migration() {
  const config = { plugins: { h: plugin }, rules: { 'h/prefer-assert-that': 'error' } };
  const calls = plugin.rules['prefer-assert-that'].meta.docs.examples.map((example) => `.${example}`);
  const rows = [
    ...calls,
    '.not.toBe(y)',
    '.resolves.toBe(3)',
    '.rejects.toThrow()',
    ".rejects.toThrow('y')",
  ].map((call) => {
    const isAsync = call.startsWith('.re');
    const last = new Linter()
      .verifyAndFix(`${isAsync ? 'await ' : ''}expect(x)${call}`, config)
      .output.split('\n')
      .at(-1);
    if (last.includes('expect(x)')) throw new Error(`The rule does not rewrite its own example, ${call}.`);
    return `| \`${call}\` | \`${last.replace(/^assertThat\(x, (.*)\)$/, '$1')}\` |`;
  });
  const table = ['| `expect(x)…` | `assertThat(x, …)` |', '| --- | --- |', ...rows].join('\n');
  return readFileSync('docs/migration.md', 'utf8').replace(
    /(<!-- prettier-ignore-start -->\n)[^]*(<!-- prettier-ignore-end -->)/,
    (_, start, end) => `${start}${table}\n${end}`,
  );
}

/** The built declarations without their comments, so that any change to the API shows in a diff. */
function apiReport(name) {
  const text = ts.createPrinter({ removeComments: true }).printFile(parse(`dist/${name}.d.ts`));
  if (/\bany\b/.test(text)) throw new Error('The public types must not use `any`.');
  return `// Made from the build by \`npm run generate\`. Only what the last lines export is public.\n${text}`;
}

for (const [file, text] of Object.entries({
  'docs/catalogue.md': catalogue(),
  'docs/migration.md': migration(),
  ...Object.fromEntries(entries.map(({ name }) => [`api/${name}.d.ts`, apiReport(name)])),
})) {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text) {
    throw new Error(`${file} is out of date. Run: npm run generate`);
  }
}
