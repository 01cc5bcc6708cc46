import type { Rule, SourceCode } from 'eslint';
import type * as ES from 'estree';
import { FACTORIES } from '../exports';
import { importedAs, importsType, ourName } from '../imports';
import { endOf, startOf } from '../syntax';
import { quoteOf } from './literals';

/** The names that a file has, or will have, for the exports that its rewrites use. */
export class ImportList {
  readonly #taken = new Map<string, number>();
  readonly #present = new Map<string, string>();
  readonly #wanted = new Map<string, Set<string>>();

  constructor(private readonly code: SourceCode) {
    const { scopes, globalScope } = code.scopeManager;
    const declared = scopes.flatMap(({ variables }) => variables).filter(({ defs }) => defs.length > 0);
    for (const { name } of [
      ...declared,
      ...(globalScope?.through ?? []).map(({ identifier }) => identifier),
    ]) {
      this.#taken.set(name, (this.#taken.get(name) ?? 0) + 1);
    }
    for (const { name, identifiers, scope } of declared) {
      const ours = scope.block.type === 'Program' && ourName(code, identifiers[0]);
      // A name that an inner scope declares again cannot be used everywhere.
      if (ours && this.#taken.get(name) === 1) this.#present.set(ours, name);
    }
  }

  get isComplete(): boolean {
    return this.#wanted.size === 0;
  }

  /** A name that the file already uses gets an alias, as in `throws as throwsMatcher`. */
  localName(name: string): string {
    const alias = FACTORIES.has(name) ? `${name}Matcher` : `hamcrest${name[0].toUpperCase()}${name.slice(1)}`;
    let local = this.#taken.has(name) ? alias : name;
    for (let suffix = 2; this.#taken.has(local); suffix++) local = alias + suffix;
    return this.#present.get(name) ?? local;
  }

  want(name: string, source: string): void {
    if (!this.#present.has(name)) this.#wanted.set(source, (this.#wanted.get(source) ?? new Set()).add(name));
  }

  /** Adds what is wanted, by `import` or `require` as the file does. */
  add(fixer: Rule.RuleFixer, isCommonJs: boolean): Rule.Fix[] {
    const quote = quoteOf(this.code);
    const head = headOf(this.code);
    const after = lastBeforeOwnModules(this.code, head);
    const end = needsSemicolon(this.code, after) ? ';' : '';
    const fixes: Rule.Fix[] = [];
    const lines: string[] = [];
    for (const [source, names] of this.#wanted) {
      const list = [...names]
        .sort()
        .map((name) =>
          this.localName(name) === name ? name : `${name}${isCommonJs ? ':' : ' as'} ${this.localName(name)}`,
        )
        .join(', ');
      const path = quote + source + quote;
      const last = lastNameFrom(head, source);
      const line = isCommonJs ? `const { ${list} } = require(${path})` : `import { ${list} } from ${path}`;
      if (last) fixes.push(fixer.insertTextAfter(last, `, ${list}`));
      else lines.push(line + end);
    }
    const lineEnd = this.code.text.includes('\r\n') ? '\r\n' : '\n';
    return lines.length > 0 ? [...fixes, this.#insert(fixer, lines.join(lineEnd), after, lineEnd)] : fixes;
  }

  #insert(fixer: Rule.RuleFixer, lines: string, after: ES.Node | undefined, lineEnd: string): Rule.Fix {
    if (after) {
      // A comment at the end of that line stays there.
      const comments = this.code
        .getCommentsAfter(after)
        .filter(({ loc }) => loc?.start.line === after.loc?.end.line);
      const end = endOf(comments.at(-1) ?? after);
      return fixer.insertTextAfterRange([end, end], lineEnd + lines);
    }
    const body = this.code.ast.body as ES.Node[];
    // A comment on the line above a statement belongs to it, unless it is the file's own, as a runner's pragma is.
    const comment = this.code.getCommentsBefore(body[0]).at(-1);
    const isAttached = comment && /@ts-(expect|ignore)|eslint-disable-next/.test(comment.value);
    const at = startOf(isAttached ? comment : body[0]);
    // A rewrite that starts just here would overlap, so it waits for the next pass.
    return fixer.insertTextBeforeRange([at, at], lines + lineEnd);
  }
}

/** The imports and directives at the top. A fix that reached further could overlap a rewrite, and be dropped. */
function headOf(code: SourceCode): ES.Node[] {
  const body = code.ast.body as ES.Node[];
  const isRequire = (node: ES.Node): boolean =>
    node.type === 'VariableDeclaration' &&
    node.declarations.every(({ init }) => init && importedAs(code, init));
  const end = body.findIndex(
    (node) =>
      node.type !== 'ImportDeclaration' && !('directive' in node && node.directive) && !isRequire(node),
  );
  return body.slice(0, end);
}

/** The import of a package goes before the first import of one of the project's own modules. */
function lastBeforeOwnModules(code: SourceCode, head: readonly ES.Node[]): ES.Node | undefined {
  const firstOwn = head.findIndex((node) =>
    /(from|import|require\()\s*['"](\.|[@~]\/|#)/.test(code.getText(node)),
  );
  return (firstOwn < 0 ? head : head.slice(0, firstOwn)).at(-1);
}

/** A new line ends as its neighbour does. At the top of a file, it needs a semicolon if the next line could continue it. */
function needsSemicolon(code: SourceCode, after: ES.Node | undefined): boolean {
  const first = code.getText(after ?? code.ast.body[0]);
  // A block, such as that of a function, shows no style.
  return first.endsWith('}') ? /;$/m.test(code.text) : first.endsWith(';') || !/^[\w'"]/.test(first);
}

/** The last name in the braces of an `import` of values, to which more can be added. */
function lastNameFrom(head: readonly ES.Node[], source: string): ES.Node | undefined {
  return head
    .filter((node) => node.type === 'ImportDeclaration')
    .filter((node) => node.source.value === source && !importsType(node))
    .flatMap(({ specifiers }) => specifiers)
    .findLast(({ type }) => type === 'ImportSpecifier');
}
