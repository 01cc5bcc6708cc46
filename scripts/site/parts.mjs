// The parts of which TypeDoc makes a comment or a page.
import { resolve } from 'node:path';
import { normalizePath } from 'typedoc';

export const text = (words) => ({ kind: 'text', text: words });
export const code = (source, language = 'ts') => ({
  kind: 'code',
  text: `\`\`\`${language}\n${source}\n\`\`\``,
});
export const heading = (title) => text(`\n\n### ${title}\n\n`);

/** A link to a page of the manual. `path` is that of its file, and may end in an anchor. */
export function linkTo(project, words, path) {
  const { target, anchor } = project.files.registerAbsolute(normalizePath(resolve(path)));
  return [
    text(`[${words}](`),
    { kind: 'relative-link', text: path, target, targetAnchor: anchor },
    text(')'),
  ];
}
