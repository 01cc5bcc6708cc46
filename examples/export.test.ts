import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { assertThat, not, startsWith } from 'hamcrest-ts';
import { hasDirectoryEntries, hasFileText, pathExists } from 'hamcrest-ts/file';

const folder = mkdtempSync(join(tmpdir(), 'export-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('an export for a spreadsheet has its header, and leaves nothing else behind', () => {
  writeFileSync(join(folder, 'teams.csv'), '\uFEFFteam,city\r\nJazz,Utah\r\n');

  assertThat(folder, hasDirectoryEntries(['teams.csv']));
  assertThat(join(folder, 'teams.csv'), hasFileText(startsWith('team,city\n'), { anyLineEnds: true }));
  assertThat(join(folder, 'teams.tmp'), not(pathExists()));
});
