// Reads how an export is called, and what its doc comment says, from its source.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

export const parse = (file) =>
  ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);

const variableOf = (statement) => statement.declarationList?.declarations[0];

/** The statements that declare a name: several, if it has overloads. */
export const declarationsOf = (name, tree) =>
  tree.statements.filter((statement) => (variableOf(statement) ?? statement).name?.text === name);

const plain = (comment) =>
  (ts.getTextOfJSDocComment(comment) ?? '').replace(/{@link (\w+) ?}/g, '`$1`').replace(/\s+/g, ' ');

/** `signature` is the object literal that a factory is made with. */
function callFromSignature(name, signature) {
  const valueOf = (key) => signature.properties.find((property) => property.name.text === key)?.initializer;
  const namesIn = (key) => valueOf(key)?.elements.map(({ text }) => text) ?? [];
  const rest = valueOf('rest') ? [`...${valueOf('rest').text}`] : [];
  return `${name}(${[...namesIn('required'), ...namesIn('optional').map((one) => `${one}?`), ...rest].join(', ')})`;
}

/** The ways that a user writes a call. A class or a type has none. */
function callsOf(name, statements) {
  const initializer = variableOf(statements[0])?.initializer;
  if (/^(factory|variadicFactory)$/.test(initializer?.expression?.text)) {
    return [callFromSignature(name, initializer.arguments[0])];
  }
  const functions = statements.filter(ts.isFunctionDeclaration);
  const calls = (functions.length > 1 ? functions.slice(0, -1) : functions).map(
    ({ parameters }) =>
      `${name}(${parameters.map((one) => one.name.text + (one.questionToken ? '?' : '')).join(', ')})`,
  );
  return [...new Set(calls)];
}

export function docsOf({ name, file }) {
  const statements = declarationsOf(name, parse(file));
  const doc = statements[0].jsDoc?.at(-1);
  const tags = doc?.tags?.filter(ts.isJSDocParameterTag) ?? [];
  return {
    calls: callsOf(name, statements),
    summary: plain(doc?.comment),
    parameters: new Map(tags.map((tag) => [tag.name.text, plain(tag.comment).replace(/^- /, '')])),
  };
}
