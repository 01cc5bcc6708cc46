import type { SnapshotRecord } from '../record';
import type { Written } from '../source/find-edits';
import { leave, Left, orLeft } from '../source/left';
import { lineOf, type SnapshotCall } from '../source/snapshot-calls';
import { SnapshotFile } from '../source/snapshot-file';
import { decide } from './decide';
import { replaceFile, requireUnchanged } from './disk';

export type PlacedRecord = SnapshotRecord & { readonly line: number; readonly column: number };

export interface LeftSnapshot {
  readonly line: number;
  readonly reason: string;
}

/** `dry` only works out the edits. `finish` corrects what was written, and starts no new snapshot, since no run would confirm that. */
export type Mode = 'write' | 'dry' | 'finish';

const BYTE_ORDER_MARK = '\uFEFF';
const NO_CALL =
  'there is no call of snapshot at the place that the run reported. Turn on source maps, so that a stack has the lines of the source';

/** What the command has done to one test file, over all its runs. */
export class TestFile {
  version: SnapshotFile;
  /** The indexes of the written snapshots that no later run has matched. */
  readonly unconfirmed = new Set<number>();
  /** The reason for each snapshot that was put back. The command does not try it again. */
  readonly #putBack = new Map<number, string>();
  #leftInLastRun: LeftSnapshot[] = [];
  readonly #mark: string;

  constructor(
    readonly path: string,
    text: string,
  ) {
    this.#mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
    this.version = SnapshotFile.parse(text.slice(this.#mark.length), path);
  }

  get left(): LeftSnapshot[] {
    const putBack = Array.from(this.#putBack, ([index, reason]) => ({
      line: lineOf(this.version.calls[index]),
      reason,
    }));
    return [...putBack, ...this.#leftInLastRun].sort((one, other) => one.line - other.line);
  }

  /** Takes in a run that passed, after which nothing is edited. */
  confirm(records: readonly PlacedRecord[]): void {
    this.#leftInLastRun = [];
    for (const { event, line, column } of records) {
      if (event === 'matched') this.unconfirmed.delete(this.version.callAt(line, column)?.index ?? -1);
    }
  }

  /** Takes in a run that failed, and says whether the file has changed. */
  update(records: readonly PlacedRecord[], mode: Mode): boolean {
    this.confirm(records);
    if (records.every(({ event }) => event === 'matched')) return false;
    const hasChanged = orLeft(() => this.#edit(records, mode));
    if (!(hasChanged instanceof Left)) return hasChanged;
    this.#leftInLastRun = leftIn(records, hasChanged.message);
    return false;
  }

  #edit(records: readonly PlacedRecord[], mode: Mode): boolean {
    const { version } = this;
    requireUnchanged(this.path, this.#textOf(version));
    const writes = new Map(version.writes);
    const [written, putBack] = [new Set<number>(), new Map<number, string>()];
    for (const [call, ofCall] of this.#failedCalls(records)) {
      const { index } = call;
      const result = orLeft((): Written =>
        mode === 'finish' && !writes.has(index) ? leave(OUT_OF_RUNS) : decide(version, call, ofCall),
      );
      if (!(result instanceof Left)) {
        writes.set(index, result);
        written.add(index);
      } else if (writes.delete(index)) putBack.set(index, `${result.message}. It was put back as it was`);
      else this.#leftInLastRun.push({ line: lineOf(call), reason: result.message });
    }
    if (written.size + putBack.size === 0) return false;

    const next = version.with(writes);
    if (mode !== 'dry') replaceFile(this.path, this.#textOf(version), this.#textOf(next));
    this.version = next;
    for (const index of written) this.unconfirmed.add(index);
    for (const [index, reason] of putBack) {
      this.#putBack.set(index, reason);
      this.unconfirmed.delete(index);
    }
    return true;
  }

  #failedCalls(records: readonly PlacedRecord[]): [SnapshotCall, PlacedRecord[]][] {
    const byCall = new Map<SnapshotCall, PlacedRecord[]>();
    for (const record of records) {
      const call = this.version.callAt(record.line, record.column);
      // If one place is wrong, another may have hit some other snapshot by chance. So the whole file is left.
      if (!call && record.event !== 'matched') leave(NO_CALL);
      if (call && !byCall.get(call)?.push(record)) byCall.set(call, [record]);
    }
    return [...byCall].filter(
      ([{ index }, ofCall]) => !this.#putBack.has(index) && ofCall.some(({ event }) => event !== 'matched'),
    );
  }

  #textOf({ source }: SnapshotFile): string {
    return this.#mark + source.text;
  }
}

const OUT_OF_RUNS =
  'the command has had its last run. Run it again. A test stops at its first failure, so assertSoftly saves runs';

/** One entry for each snapshot that failed, all with one reason. */
export function leftIn(records: readonly PlacedRecord[], reason: string): LeftSnapshot[] {
  const failed = new Map(
    records.filter(({ event }) => event !== 'matched').map(({ place, line }) => [place, line]),
  );
  return Array.from(failed.values(), (line) => ({ line, reason })).sort(
    (one, other) => one.line - other.line,
  );
}
