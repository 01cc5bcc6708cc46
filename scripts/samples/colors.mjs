// Draws a failure that has colour codes, as HTML for the site and as a picture for the README.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const CLASSES = { 1: 'path', 2: 'context', 7: 'changed', 31: 'actual', 32: 'expected' };

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** The pieces of a text, each with the classes that its colour codes stand for. */
function piecesOf(colored) {
  // eslint-disable-next-line no-control-regex -- a colour code starts with this character
  const parts = `\x1b[0m${colored}`.split(/\x1b\[([\d;]*)m/).slice(1);
  return parts.flatMap((codes, index) => {
    const text = parts[index + 1];
    return index % 2 === 0 && text
      ? [{ text, classes: codes.split(';').flatMap((code) => CLASSES[code] ?? []) }]
      : [];
  });
}

const marked = (colored, tag) =>
  piecesOf(colored)
    .map(({ text, classes }) =>
      classes.length > 0 ? `<${tag} class="${classes.join(' ')}">${escaped(text)}</${tag}>` : escaped(text),
    )
    .join('');

export const asHtml = (colored) => `<pre class="failure">${marked(colored, 'span')}</pre>`;

const [COLUMN, ROW, MARGIN] = [8.45, 22, 16];

export function asSvg(colored) {
  const lines = colored.split('\n');
  const columns = Math.max(
    ...lines.map((line) => piecesOf(line).reduce((sum, { text }) => sum + text.length, 0)),
  );
  const [width, height] = [Math.ceil(columns * COLUMN) + 2 * MARGIN, lines.length * ROW + 2 * MARGIN];
  const texts = lines.map(
    (line, row) =>
      `<text x="${MARGIN}" y="${MARGIN + row * ROW + 16}" xml:space="preserve">${marked(line, 'tspan')}</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<style>
text { font: 14px Menlo, Consolas, 'DejaVu Sans Mono', monospace; white-space: pre; fill: #e6edf3; }
.path { font-weight: bold; } .context { fill: #9198a1; } .changed { text-decoration: underline; }
.actual { fill: #ff7b72; } .expected { fill: #56d364; }
</style>
<rect width="100%" height="100%" rx="6" fill="#151b23"/>
${texts.join('\n')}
</svg>
`;
}

/** The run of the samples leaves this file for the site. It has each failure in colour, under the text that the docs show. */
const COLORED_FAILURES = '.cache/colored-failures.json';

export function saveColoredFailures(failures) {
  mkdirSync('.cache', { recursive: true });
  writeFileSync(COLORED_FAILURES, JSON.stringify([...failures]));
}

export const loadColoredFailures = () => new Map(JSON.parse(readFileSync(COLORED_FAILURES, 'utf8')));
