import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const root = mkdtempSync(join(tmpdir(), 'hamcrest-folders-'));
afterAll(() => rmSync(root, { recursive: true }));

/** Makes a new folder. A value `{ to }` is a link. */
export function folderOf(files) {
  const folder = mkdtempSync(join(root, 'f'));
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    if (content.to) symlinkSync(content.to, path);
    else writeFileSync(path, content);
  }
  return folder;
}
