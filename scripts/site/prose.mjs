// What the site adds to the text of a page: links, colours and line breaks.
import { asHtml } from '../samples/colors.mjs';
import { linkTo, text } from './parts.mjs';

/** Whether a link may stand after this text: not in a heading, and not in another link. */
function mayLinkAfter(parts, more = '') {
  const lineSoFar = (parts.map((part) => part.text).join('') + more).split('\n').at(-1);
  return !/^#|\[[^\]]*$|\]\([^)]*$/.test(lineSoFar);
}

/** Makes a link of each name or call of an export that stands alone in backticks. */
export function withLinks(parts, all) {
  return parts.map((part, index) => {
    const [, words, name] = (part.kind === 'code' && /^`((\w+)(?:\([^`]*\))?)`$/.exec(part.text)) || [];
    const target = name && all.find((item) => item.name === name)?.reflection;
    return target && mayLinkAfter(parts.slice(0, index))
      ? { kind: 'inline-tag', tag: '@linkcode', text: words, target }
      : part;
  });
}

/** Makes the first "cannot judge" a link to its explanation. */
export function withLinkToOutcomes(parts, project) {
  for (const [index, part] of parts.entries()) {
    const found = part.kind === 'text' && /cannot\s+(judge|be\s+judged)/i.exec(part.text);
    const before = found && part.text.slice(0, found.index);
    if (!found || !mayLinkAfter(parts.slice(0, index), before)) continue;
    const after = part.text.slice(found.index + found[0].length);
    const link = linkTo(project, found[0], 'docs/outcomes.md#what-cannot-be-judged');
    return parts.toSpliced(index, 1, text(before), ...link, text(after));
  }
  return parts;
}

export function withColors(parts, failures) {
  return parts.map((part) => {
    const colored =
      part.kind === 'code' && failures.get(/^```text\n([^]*)\n```$/.exec(part.text.trim())?.[1]);
    return colored ? text(`${asHtml(colored)}\n`) : part;
  });
}

/** About as many characters as a block of code shows on a laptop. */
const LINE_LENGTH = 90;

/** Moves a comment such as `// fails: …` below its statement if the line is long. */
export function withCommentsBelow(parts) {
  const moved = (line, indent, statement, comment) =>
    line.length > LINE_LENGTH ? `${indent}${statement}\n${indent}${comment}` : line;
  return parts.map((part) =>
    part.kind === 'code'
      ? { ...part, text: part.text.replace(/^( *)(\S.*?) (\/\/ (?:fails|refuses).*)$/gm, moved) }
      : part,
  );
}
