// Finds or adds the import of each matcher that the command writes.
import type * as B from '@babel/types';
import { endOf, indentAt, nameOf, type Source, startOf } from './parse';
import type { Style } from './style';

const PACKAGE = 'hamcrest-ts';

/** A statement that loads a module, whether by `import`, `require` or `await import`. */
interface Load {
  readonly statement: B.Node;
  readonly specifier: string;
  /** The name of the whole module, if it has one. */
  readonly namespace?: string;
  /** The names in its braces. */
  readonly parts: readonly { node: B.Node; exported: string | undefined; local: string }[];
}

export interface Insertion {
  readonly offset: number;
  readonly code: string;
}

export class MatcherNames {
  readonly #loads: Load[];
  readonly #ours: Load[];
  readonly #taken: Set<string>;

  constructor(
    private readonly source: Source,
    private readonly style: Style,
  ) {
    this.#loads = source.program.body.flatMap(loadsIn);
    this.#ours = this.#loads.filter(({ specifier }) => specifier === PACKAGE);
    const members = new Set<unknown>(
      source.nodes.map((node) => node.type === 'MemberExpression' && !node.computed && node.property),
    );
    this.#taken = new Set(
      source.nodes.flatMap((node) => (node.type === 'Identifier' && !members.has(node) ? [node.name] : [])),
    );
  }

  /** How the file calls a matcher, once it is imported. */
  localName(name: string): string {
    let fresh = name;
    while (this.#taken.has(fresh)) fresh += 'Matcher';
    return this.#importedAs(name) ?? fresh;
  }

  /** The code that imports those of the matchers that the file lacks. */
  importOf(matchers: Iterable<string>): Insertion[] {
    const missing = [...new Set(matchers)].filter((name) => this.#importedAs(name) === undefined).sort();
    if (missing.length === 0) return [];
    const load = this.#ours.find(({ parts }) => parts.length > 0);
    return load ? this.#intoBraces(load, missing) : [this.#newStatement(missing)];
  }

  #importedAs(name: string): string | undefined {
    const named = this.#ours.flatMap(({ parts }) => parts).find(({ exported }) => exported === name);
    const namespace = this.#ours.find((load) => load.namespace)?.namespace;
    return named?.local ?? (namespace && `${namespace}.${name}`);
  }

  #partFor(name: string, isImport: boolean): string {
    const local = this.localName(name);
    return local === name ? name : `${name}${isImport ? ' as' : ':'} ${local}`;
  }

  /** Each name goes before the first one that follows it in the alphabet, so a sorted list stays sorted. */
  #intoBraces({ statement, parts }: Load, missing: readonly string[]): Insertion[] {
    const { text } = this.source;
    const first = startOf(parts[0].node);
    const separator = text.slice(startOf(statement), first).includes('\n')
      ? `,${this.style.lineEnd}${indentAt(text, first)}`
      : ', ';
    return missing.map((name) => {
      const code = this.#partFor(name, statement.type === 'ImportDeclaration');
      const next = parts.find(({ local }) => local.toLowerCase() > name.toLowerCase());
      return next
        ? { offset: startOf(next.node), code: code + separator }
        : { offset: endOf(parts[parts.length - 1].node), code: separator + code };
    });
  }

  /** It stands before the import of `snapshot`, or else before the first import, and is written as that one is. */
  #newStatement(missing: readonly string[]): Insertion {
    const { text, program } = this.source;
    const { quote, lineEnd } = this.style;
    const model = (
      this.#loads.find(({ specifier }) => specifier === `${PACKAGE}/snapshot`) ?? this.#loads.at(0)
    )?.statement;
    const isImport =
      program.sourceType === 'module' &&
      (!model ||
        !/\brequire\(/.test(text.slice(startOf(model), endOf(model))) ||
        model.type !== 'VariableDeclaration');
    const names = missing.map((name) => this.#partFor(name, isImport)).join(', ');
    const specifier = quote + PACKAGE + quote;
    const statement = isImport
      ? `import { ${names} } from ${specifier}`
      : `const { ${names} } = require(${specifier})`;
    const before = model ?? program.body[0];
    const semicolon = text[endOf(before) - 1] === ';' || !model ? ';' : '';
    return {
      offset: startOf(before),
      code: statement + semicolon + lineEnd + indentAt(text, startOf(before)),
    };
  }
}

function loadsIn(statement: B.Statement): Load[] {
  if (statement.type === 'ImportDeclaration') {
    if (statement.importKind === 'type') return [];
    const namespace = statement.specifiers.find(({ type }) => type === 'ImportNamespaceSpecifier')?.local
      .name;
    const parts = statement.specifiers
      .filter((node) => node.type === 'ImportSpecifier')
      .map((node) => ({
        node,
        exported: node.importKind === 'type' ? undefined : nameOf(node.imported, false),
        local: node.local.name,
      }));
    return [{ statement, specifier: statement.source.value, namespace, parts }];
  }
  if (
    statement.type === 'TSImportEqualsDeclaration' &&
    statement.moduleReference.type === 'TSExternalModuleReference'
  ) {
    return [
      {
        statement,
        specifier: statement.moduleReference.expression.value,
        namespace: statement.id.name,
        parts: [],
      },
    ];
  }
  if (statement.type !== 'VariableDeclaration') return [];
  return statement.declarations.flatMap(({ id, init }) => {
    const specifier = specifierIn(init);
    if (specifier === undefined) return [];
    const parts = (id.type === 'ObjectPattern' ? id.properties : []).flatMap((node) =>
      node.type === 'ObjectProperty' && node.value.type === 'Identifier'
        ? [{ node, exported: nameOf(node.key, node.computed), local: node.value.name }]
        : [],
    );
    return [{ statement, specifier, namespace: id.type === 'Identifier' ? id.name : undefined, parts }];
  });
}

/** The module that `require(…)` or `await import(…)` loads. */
function specifierIn(init: B.Node | null | undefined): string | undefined {
  const call = init?.type === 'AwaitExpression' ? init.argument : init;
  if (call?.type !== 'CallExpression' || call.arguments[0]?.type !== 'StringLiteral') return undefined;
  const isLoad = call.callee.type === 'Import' || nameOf(call.callee, false) === 'require';
  return isLoad ? call.arguments[0].value : undefined;
}
