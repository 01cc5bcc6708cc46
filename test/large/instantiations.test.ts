import { join } from 'node:path';

const ts = requireNatively('typescript');

const root = join(__dirname, '../..');
const options = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  types: [],
};
const DECLARATIONS = `
  import type { Expression, Node } from 'estree';
  import type { HydratedDocument } from 'mongoose';
  import type { Model } from 'sequelize';
  import { z } from 'zod';
  import * as h from './index';
  import { assertThat } from './index';
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  type Chain = [number, Chain | null];
  declare const element: HTMLElement, input: HTMLInputElement, json: Json, list: Json[], chain: Chain;
  declare const node: Node, expression: Expression, doc: HydratedDocument<{ name: string }>;
  declare const row: Model<{ id: number }> & { id: number }, user: { id: number; tags: string[] };
`;

const host = ts.createCompilerHost(options);
const parsed = new Map();

/** Compiles one statement in a program of its own, so that it gains nothing from the others. */
function compile(statement) {
  const name = join(root, 'statement.ts');
  const getSourceFile = (file, version) => {
    if (file === name) return ts.createSourceFile(file, DECLARATIONS + statement, version);
    if (!parsed.has(file)) parsed.set(file, host.getSourceFile(file, version));
    return parsed.get(file);
  };
  const program = ts.createProgram([name], options, { ...host, getSourceFile });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(name));
  return {
    errors: errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    instantiations: program.getInstantiationCount(),
  };
}

test.each([
  'assertThat(document.activeElement, h.equivalentTo(element))',
  'assertThat(element, h.equivalentTo(document.activeElement))',
  'const stored = h.equivalentTo(element); assertThat(document.activeElement, stored)',
  'assertThat([input], h.hasItem(h.equivalentTo(document.activeElement)))',
  `assertThat(element, h.hasDeepProperties({ ownerDocument: { body: { id: 'a' } } }))`,
  'assertThat(list, h.equalTo([2, 4]))',
  'assertThat({ a: [1] }, h.equivalentTo(json))',
  'assertThat(json, h.hasDeepProperties({ a: { b: [1] } }))',
  'assertThat(chain, h.equalTo([1, [2, null]])); h.not(chain)',
  'assertThat(expression, h.equivalentTo(node))',
  'assertThat(z.object({ a: z.string() }), h.not(h.equalTo(z.object({ b: z.string() }))))',
  'assertThat(row, h.equivalentTo({ id: 1 })); assertThat({ id: 1 }, h.equivalentTo(row))',
  `assertThat(doc, h.equivalentTo({ name: 'a' }))`,
])('%s compiles within 50,000 instantiations', (statement) => {
  const { errors, instantiations } = compile(statement);
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThan(50_000);
});

test('a wrong assertion on two large types is rejected within the same limit', () => {
  const { errors, instantiations } = compile('assertThat(input, h.equalTo(document.createElement("a")))');
  expect(errors).toEqual([expect.stringContaining('is not in the type of the actual value')]);
  expect(instantiations).toBeLessThan(50_000);
});

test('one more assertion on a small record takes under 150 instantiations', () => {
  const assertion = (_, id) => `assertThat(user, h.equivalentTo({ id: ${id}, tags: ['a'] }));`;
  const [few, many] = [1, 101].map((length) => compile(Array.from({ length }, assertion).join('')));
  expect((many.instantiations - few.instantiations) / 100).toBeLessThan(150);
});
