import type { SourceCode } from 'eslint';
import type * as ES from 'estree';
import { endOf, parentOf, startOf } from '../syntax';
import { leave } from './leave';
import { partsOf, quoteOf } from './literals';
import type { Runner } from './runners';
import { isExpect, type TestFile } from './sources';

/** Writes the code of one assertion, and notes what that takes from the file. */
export class Writer {
  /** Each export that it used, with the entry that has it. */
  readonly used = new Map<string, string>();
  /** The nodes whose text it copied, comments and all. */
  readonly copied: ES.Node[] = [];

  readonly code: SourceCode;
  readonly isVitest: boolean;
  readonly isTypeScript: boolean;

  constructor(
    readonly file: TestFile,
    readonly runner: Runner,
    private readonly localName: (name: string) => string,
  ) {
    this.code = file.code;
    this.isVitest = runner === 'vitest';
    this.isTypeScript = file.isTypeScript;
  }

  isExpect(node: ES.Node): boolean {
    return isExpect(this.code, node);
  }

  call(name: string, ...args: (string | ES.Node)[]): string {
    return this.#call('hamcrest-ts', name, args);
  }

  dom(name: string, ...args: (string | ES.Node)[]): string {
    return this.#call('hamcrest-ts/dom', name, args);
  }

  /** The code of the arguments, if `code` is what `call` wrote for this name. */
  argumentsIn(code: string, name: string): string | undefined {
    const opening = `${this.localName(name)}(`;
    return code.startsWith(opening) ? code.slice(opening.length, -1) : undefined;
  }

  /** The exports that the finished code uses. A matcher may have been written, and then replaced by a better one. */
  usedIn(code: string): Map<string, string> {
    const called = new Set(code.match(/(?<![\w$.])[\w$]+(?=\()/g));
    return new Map([...this.used].filter(([name]) => called.has(this.localName(name))));
  }

  /** A string in the quotes that the file uses. */
  quoted(text: string): string {
    const quote = quoteOf(this.code);
    return quote + text + quote;
  }

  text(node: ES.Node): string {
    this.copied.push(node);
    return node.type === 'SequenceExpression' ? `(${this.code.getText(node)})` : this.code.getText(node);
  }

  /** The text of a literal, with each part that `change` has other text for replaced. */
  edited(node: ES.Node, change: (part: ES.Node) => string | undefined): string {
    this.copied.push(node);
    let [text, from] = ['', startOf(node)];
    for (const part of partsOf(node)) {
      // The comments in a part that is written anew could not be kept.
      const changed =
        this.code.getCommentsInside(part).length > 0 && part.type === 'CallExpression'
          ? undefined
          : change(part);
      if (changed === undefined || changed === this.code.getText(part)) continue;
      const holder = parentOf(part);
      if (holder.type === 'Property' && (holder.method || holder.kind !== 'init')) {
        leave('a method or a getter stands among its values');
      }
      const key = holder.type === 'Property' && holder.shorthand ? `${this.code.getText(part)}: ` : '';
      text += this.code.text.slice(from, startOf(part)) + key + changed;
      from = endOf(part);
    }
    return text + this.code.text.slice(from, endOf(node));
  }

  #call(source: string, name: string, args: (string | ES.Node)[]): string {
    this.used.set(name, source);
    return `${this.localName(name)}(${args.map((arg) => (typeof arg === 'string' ? arg : this.text(arg))).join(', ')})`;
  }
}
