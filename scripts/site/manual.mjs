// Reads the pages of the manual, section by section.
import { readFileSync } from 'node:fs';
import { Slugger } from 'typedoc';

export const PAGES = JSON.parse(readFileSync('typedoc.json', 'utf8')).projectDocuments;

/** The sections of a page. The first is the text under the page's title, and has no anchor. */
export function sectionsOf(path) {
  const slugger = new Slugger({ lowercase: true });
  const sections = [];
  let isCode = false;
  for (const line of readFileSync(path, 'utf8').split('\n')) {
    if (line.trimStart().startsWith('```')) isCode = !isCode;
    const title = !isCode && /^#+ (.*)/.exec(line)?.[1];
    if (title && title.includes('`')) {
      throw new Error(`${path}: TypeDoc drops code from a heading, so remove the backticks from: ${title}`);
    }
    if (!title) sections.at(-1).body += `${line}\n`;
    else {
      const anchor = sections.length > 0 ? `#${slugger.slug(title)}` : '';
      sections.push({ path, page: sections[0]?.title ?? title, title, anchor, body: '' });
    }
  }
  return sections;
}

const GUIDES = PAGES.filter((path) => path.includes('/guides/'));
const SECTIONS = new Map(PAGES.map((path) => [path, sectionsOf(path)]));

/** The first section that names an export, in the guide of its topic or else in another. If none does, it is the start of that guide. */
export function guideTo({ name, guide }) {
  const use = new RegExp(`(?<![\\w.])${name}(\\(|\`)`);
  const sections = [guide, ...GUIDES].flatMap((path) => SECTIONS.get(path));
  return sections.find(({ title, body }) => use.test(title + body)) ?? sections[0];
}
