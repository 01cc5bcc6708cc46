import type { Rule, SourceCode } from 'eslint';
import type * as ES from 'estree';
import { importsType, ourName } from '../imports';
import { startOf } from '../syntax';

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
      // One that some inner scope declares again cannot be used everywhere.
      if (ours && this.#taken.get(name) === 1) this.#present.set(ours, name);
    }
  }

  get isComplete(): boolean {
    return this.#wanted.size === 0;
  }

  localName(name: string): string {
    let local = name;
    for (let suffix = 2; this.#taken.has(local); suffix++) local = name + suffix;
    return this.#present.get(name) ?? local;
  }

  want(name: string, source: string): void {
    if (!this.#present.has(name)) this.#wanted.set(source, (this.#wanted.get(source) ?? new Set()).add(name));
  }

  /** Adds what is wanted, by `import` or `require` as the file does. */
  add(fixer: Rule.RuleFixer, isCommonJs: boolean): Rule.Fix[] {
    const body = this.code.ast.body as ES.Node[];
    const quote = /^[^'"]*"/.test(
      this.code.getText(body.find(({ type }) => type === 'ImportDeclaration') ?? body[0]),
    )
      ? '"'
      : "'";
    const head = headOf(body);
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
      const line = isCommonJs ? `const { ${list} } = require(${path});` : `import { ${list} } from ${path};`;
      if (last) fixes.push(fixer.insertTextAfter(last, `, ${list}`));
      else lines.push(line);
    }
    return lines.length > 0 ? [...fixes, this.#insert(fixer, lines.join('\n'), head.at(-1))] : fixes;
  }

  #insert(fixer: Rule.RuleFixer, lines: string, after: ES.Node | undefined): Rule.Fix {
    if (after) return fixer.insertTextAfter(after, `\n${lines}`);
    const body = this.code.ast.body as ES.Node[];
    // A comment on the line above a statement belongs to it, unless it is the file's own, as a runner's pragma is.
    const comment = this.code.getCommentsBefore(body[0]).at(-1);
    const isAttached = comment && /@ts-(expect|ignore)|eslint-disable-next/.test(comment.value);
    const at = startOf(isAttached ? comment : body[0]);
    // A rewrite that starts just here would overlap, so it waits for the next pass.
    return fixer.insertTextBeforeRange([at, at], `${lines}\n`);
  }
}

/** The imports and directives at the top. A fix that reached further could overlap a rewrite, and be dropped. */
function headOf(body: readonly ES.Node[]): ES.Node[] {
  const end = body.findIndex(
    (node) => node.type !== 'ImportDeclaration' && !('directive' in node && node.directive),
  );
  return body.slice(0, end);
}

/** The last name in the braces of an `import` of values, to which more can be added. */
function lastNameFrom(head: readonly ES.Node[], source: string): ES.Node | undefined {
  return head
    .filter((node) => node.type === 'ImportDeclaration')
    .filter((node) => node.source.value === source && !importsType(node))
    .flatMap(({ specifiers }) => specifiers)
    .findLast(({ type }) => type === 'ImportSpecifier');
}
