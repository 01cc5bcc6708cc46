import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { JSDOM } from 'jsdom';
import ts from 'typescript';

/**
 * Runs a sample. A statement that ends in `// fails: …` or `// refuses: …` must throw, as must the last one
 * if a message is shown. Gives what each of those claimed, and what it threw.
 */
export async function run({ tree, message }) {
  const claims = [];
  const statements = tree.statements.map((statement) => {
    const [, kind, text] = /^ \/\/ (fails|refuses): (.*)/.exec(tree.text.slice(statement.end)) ?? [];
    const shown = message !== undefined && statement === tree.statements.at(-1);
    if (!kind && !shown) return statement.getText(tree);
    const index = claims.push(shown ? { kind: 'shows', text: message } : { kind, text }) - 1;
    return `try { ${statement.getText(tree)} } catch (error) { thrown[${index}] = error; }`;
  });
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  const path = tree.fileName.replace(/ts$/, 'mjs');
  writeFileSync(
    path,
    ts.transpileModule(`export const thrown = [];\n${statements.join('\n')}`, { compilerOptions }).outputText,
  );
  if (/\bdocument\b/.test(tree.text)) globalThis.document = new JSDOM().window.document;
  const { thrown } = await import(pathToFileURL(path));
  return claims.map((claim, index) => ({ ...claim, error: thrown[index] }));
}
