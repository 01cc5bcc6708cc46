import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { SnapshotRecord } from '../record';
import { leave, Left, orLeft } from '../source/left';
import { ignoredByGit, readTestFile, realPathOf } from './disk';
import type { TestRun } from './run-tests';
import { leftIn, type LeftSnapshot, type Mode, type PlacedRecord, TestFile } from './test-file';

/** The test files below the working folder, and what the command has done to them. */
export class Project {
  /** By their real paths. */
  readonly files = new Map<string, TestFile>();
  /** The snapshots of the last run whose files could not be opened for an update. */
  readonly refused = new Map<string, LeftSnapshot[]>();

  constructor(readonly folder: string) {}

  confirm({ records }: TestRun): void {
    this.refused.clear();
    const byPath = this.#byPath(records);
    for (const [path, file] of this.files) file.confirm(byPath.get(path) ?? []);
  }

  /** Edits the files after a run that failed, and says whether any has changed. */
  update({ records, startedAt }: TestRun, mode: Mode): boolean {
    this.refused.clear();
    const byPath = this.#byPath(records);
    const unopened = [...byPath].filter(
      ([path, ofFile]) => !this.files.has(path) && ofFile.some(({ event }) => event !== 'matched'),
    );
    const texts = new Map(
      unopened.map(([path]) => [path, orLeft(() => readTestFile(path, this.folder, startedAt))]),
    );
    const ignored = ignoredByGit(
      [...texts.keys()].filter((path) => typeof texts.get(path) === 'string'),
      this.folder,
    );
    for (const [path, ofFile] of unopened) {
      const text = texts.get(path) as string | Left;
      const file =
        text instanceof Left
          ? text
          : orLeft(() => (ignored.has(path) ? leave(IGNORED) : new TestFile(path, text)));
      if (file instanceof Left) this.refused.set(path, leftIn(ofFile, file.message));
      else this.files.set(path, file);
    }
    return Array.from(this.files, ([path, file]) => file.update(byPath.get(path) ?? [], mode)).includes(true);
  }

  #byPath(records: readonly SnapshotRecord[]): Map<string, PlacedRecord[]> {
    const paths = new Map<string, string>();
    const byPath = new Map<string, PlacedRecord[]>();
    for (const record of records) {
      const [, name = record.place, line = 0, column = 0] = /^(.*):(\d+):(\d+)$/.exec(record.place) ?? [];
      if (!paths.has(name)) paths.set(name, this.#pathOf(name));
      const path = paths.get(name) as string;
      const placed = { ...record, line: Number(line), column: Number(column) };
      if (!byPath.get(path)?.push(placed)) byPath.set(path, [placed]);
    }
    return byPath;
  }

  /** A stack names a file by its path or its URL. If there is no such file, that shows when it is read. */
  #pathOf(name: string): string {
    const path = name.startsWith('file:///') ? fileURLToPath(name) : resolve(this.folder, name);
    const real = orLeft(() => realPathOf(path));
    return real instanceof Left ? path : real;
  }
}

const IGNORED =
  'git ignores its file, which may be the output of a build. Run the tests from their source, or turn on source maps';
