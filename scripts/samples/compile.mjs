import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { publicExports } from '../public-api.mjs';

// Inside the project, where the package can be imported by its name.
export const FOLDER = '.cache/samples';
const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  jsx: ts.JsxEmit.ReactJSX,
  types: ['node'],
  // Node must be able to run each sample by stripping its types.
  erasableSyntaxOnly: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Type-checks the samples, each a module that may use any export. Gives each its syntax tree and its errors. */
export function compile(samples) {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  // Only what a sample names, since it may declare a name that some entry exports.
  const importsFor = (code) =>
    publicExports()
      .filter(({ name }) => new RegExp(`\\b${name}\\b`).test(code) && !code.includes(`const ${name} `))
      .map(({ name, specifier }) => `import { ${name} } from '${specifier}';`)
      .join('');
  const paths = samples.map(({ code, moduleName, extension, isTestFile }, index) => {
    const path = resolve(FOLDER, moduleName ?? `${index}${isTestFile ? '.test' : ''}.${extension}`);
    writeFileSync(path, code.includes("from 'hamcrest-ts") ? code : `${importsFor(code)}export {};\n${code}`);
    return path;
  });
  const program = ts.createProgram(paths, OPTIONS);
  return samples.map((sample, index) => {
    const tree = program.getSourceFile(paths[index]);
    const diagnostics = [...program.getSyntacticDiagnostics(tree), ...program.getSemanticDiagnostics(tree)];
    return {
      ...sample,
      tree,
      errors: diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    };
  });
}
