import MagicString from 'magic-string';
import type { Differs } from '../record';
import { type EditContext, rewrite, type Written } from './find-edits';
import { type Insertion, MatcherNames } from './imports';
import { leave, Left, orLeft } from './left';
import { parseSource, type Source } from './parse';
import { callFinder, type SnapshotCall, snapshotCallsIn } from './snapshot-calls';
import { styleOf } from './style';

/**
 * One version of a test file: the text that the command first found, with some snapshots written. Each version is made from that
 * first text, so a snapshot that is put back leaves no trace, not even an import.
 */
export class SnapshotFile {
  readonly calls: readonly SnapshotCall[];
  readonly callAt: (line: number, column: number) => SnapshotCall | undefined;
  readonly first: SnapshotFile;
  readonly #context: EditContext;

  /** `writes` are by the index of their call. */
  private constructor(
    private readonly path: string,
    readonly source: Source,
    readonly writes: ReadonlyMap<number, Written>,
    first?: SnapshotFile,
  ) {
    this.calls = snapshotCallsIn(source);
    this.callAt = callFinder(this.calls);
    this.first = first ?? this;
    const style = first ? first.#context.style : styleOf(source);
    this.#context = { source, style, names: first ? first.#context.names : new MatcherNames(source, style) };
  }

  static parse(text: string, path: string): SnapshotFile {
    return new SnapshotFile(path, parseSource(text, path), new Map());
  }

  /** What would be written into a snapshot for one record. */
  rewrite(call: SnapshotCall, record: Differs): Written {
    if (call.isNested) leave('it stands inside another snapshot');
    return rewrite(this.#context, call, record, this.writes.get(call.index));
  }

  /** The imports that this version has added, at their offsets in the first text. */
  get imports(): Insertion[] {
    return this.#importsFor(this.writes);
  }

  /** The version with these writes. It is parsed, so code that is broken never reaches the disk. */
  with(writes: ReadonlyMap<number, Written>): SnapshotFile {
    const { first } = this;
    const edited = new MagicString(first.source.text);
    for (const [index, { text }] of [...writes].sort((one, other) => one[0] - other[0])) {
      const { start, end } = first.calls[index];
      edited.remove(start, end).appendLeft(start, text);
    }
    for (const { offset, code } of this.#importsFor(writes)) edited.appendLeft(offset, code);
    const source = orLeft(() => parseSource(edited.toString(), this.path));
    if (source instanceof Left) {
      leave('the new code would not parse, which is a fault of hamcrest-ts. Write this snapshot by hand');
    }
    return new SnapshotFile(this.path, source, writes, first);
  }

  #importsFor(writes: ReadonlyMap<number, Written>): Insertion[] {
    return this.#context.names.importOf([...writes.values()].flatMap(({ matchers }) => matchers));
  }
}
