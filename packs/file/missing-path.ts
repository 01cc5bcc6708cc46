import { existsSync, lstatSync, readdirSync, readlinkSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, parse, resolve, sep } from 'node:path';
import type { Check } from 'hamcrest-ts';
import { suggestion } from '../shared/arguments';
import { later, phrase, type Phrase, shown } from '../shared/phrase';
import { ask } from './file-system';
import { MAX_ENTRIES, tooManyEntries } from './tree';

/** Reports a path with nothing at it. That is a mismatch, unless a shell would have found something for the same text. */
export function reportMissing(path: string, check: Check): false {
  const found = shellExpansionOf(path);
  if (found) {
    return check.cannotJudge(
      phrase`was ${shown(path)}, which is not expanded, though it would find ${shown(found)}: give a plain path, or use hasDirectoryEntries`,
    );
  }
  check.found(later(() => missingWords(path)));
  return false;
}

/** Names the last part of the path that exists, and a name in it that is spelt nearly like the next part. */
export function missingWords(path: string): Phrase {
  let [existing, next] = [resolve(path), ''];
  while (dirname(existing) !== existing && 'code' in ask(() => lstatSync(existing))) {
    [existing, next] = [dirname(existing), basename(existing)];
  }
  const start = phrase`was ${shown(path)}, `;
  const target = 'code' in ask(() => statSync(existing)) && ask(() => readlinkSync(existing));
  if (target && 'value' in target) {
    return phrase`${start}${next ? phrase`under ${shown(existing)}, ` : ''}a broken link to ${shown(target.value)}`;
  }
  const names = ask(() => readdirSync(existing));
  if ('value' in names) {
    return phrase`${start}which does not exist: ${shown(existing)} has no ${shown(next)}${suggestion(names.value, next)}`;
  }
  return phrase`${start}which does not exist${names.code === 'ENOTDIR' ? phrase`: ${shown(existing)} is no directory` : ''}`;
}

/** The first path that the text matches if `~`, `*`, `**`, `?` and `{a,b}` are expanded. */
function shellExpansionOf(path: string): string | undefined {
  if (!/^~[/\\]|[*?]|{.*,.*}/.test(path)) return undefined;
  const pattern = resolve(path.replace(/^~(?=[/\\])/, homedir));
  const { root } = parse(pattern);
  const queue = [{ at: root, parts: pattern.slice(root.length).split(sep) }];
  for (const { at, parts } of queue) {
    if (queue.length > MAX_ENTRIES) throw tooManyEntries('pathExists', path);
    const [part, ...rest] = parts;
    if (parts.length === 0) {
      if (existsSync(at)) return at;
    } else if (!/[*?{]/.test(part)) queue.push({ at: join(at, part), parts: rest });
    else {
      if (part === '**' && rest.length > 0) queue.push({ at, parts: rest });
      const entries = ask(() => readdirSync(at, { withFileTypes: true }));
      const matches = nameTest(part);
      for (const entry of 'value' in entries ? entries.value.filter(({ name }) => matches(name)) : []) {
        const goesDeeper = part === '**' && rest.length > 0;
        if (!goesDeeper || entry.isDirectory()) {
          queue.push({ at: join(at, entry.name), parts: goesDeeper ? parts : rest });
        }
      }
    }
  }
  return undefined;
}

function nameTest(pattern: string): (name: string) => boolean {
  const literal = (text: string): string =>
    text
      .replace(/[^\w*?]/g, '\\$&')
      .replace(/\*+/g, '.*')
      .replace(/\?/g, '.');
  const source = pattern.replace(/{([^{}]*)}|[^{]+|{/g, (text, choices?: string) =>
    choices === undefined ? literal(text) : `(${choices.split(',').map(literal).join('|')})`,
  );
  const expression = new RegExp(`^${source}$`);
  return (name) => expression.test(name);
}
