// Compiles and runs every code sample, and checks the messages shown. With --write, it renews the `text` blocks and the picture.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import 'hamcrest-ts/colors';
import 'hamcrest-ts/strict';
import { asSvg, saveColoredFailures } from './colors.mjs';
import { compile } from './compile.mjs';
import { findSamples } from './find.mjs';
import { run } from './run.mjs';
import { claimsOf, runInVitest } from './run-in-vitest.mjs';

// The stack of each failure then has its colours, in this process and in Vitest's.
process.env.FORCE_COLOR = '1';
delete process.env.NO_COLOR;
const coloredFailures = new Map();
/** A failure in colour starts with this code. */
const RESET = '\x1b[0m';

const tidy = (message) =>
  message
    .replace(RESET, '')
    .replace(/^\n/, '')
    .replace(/file:\S+\/\d+\.mjs/g, 'example.test.ts');
const asShown = (error) => tidy(error.message);
const inColor = (error) =>
  tidy(
    error.stack
      .replace(/^\w+: /, '')
      .split('\n', error.message.split('\n').length)
      .join('\n'),
  );
const steady = (text) => text.replace(/\d+ (ms|attempts?)\b|:\d+:\d+/g, 'N');

/** What is wrong with a claim, if anything. In a comment, a last "…" stands for the rest of the text. */
function objection({ kind, text, error }) {
  if (!error) return `Nothing was thrown, but it shows: ${text}`;
  if ((error.name === 'AssertionFailedError') === (kind === 'refuses')) return `It threw ${error.stack}`;
  const mismatch = error.message.replace(
    /^[^]*?\n {5}but: (?![^]*\n {5}but: )(?<!assertions failed[^]*)/,
    '',
  );
  const lines = mismatch.split(/\s*\n\s*/);
  const real = kind === 'shows' ? asShown(error) : lines.join(' ');
  // A comment may stop at the end of a line, since lines of context may follow.
  const starts = kind === 'shows' ? [real] : lines.map((_, last) => lines.slice(0, last + 1).join(' '));
  const agrees =
    kind !== 'shows' && text.endsWith(' …')
      ? real.startsWith(text.slice(0, -2))
      : starts.some((start) => steady(start) === steady(text));
  return agrees ? undefined : `It shows:\n${text}\nbut the real message is:\n${real}`;
}

function renew({ file, source, code, extension }, error) {
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(
      source,
      () => `\`\`\`${extension}\n${code}\`\`\`\n\n\`\`\`text\n${asShown(error)}\n\`\`\`\n`,
    ),
  );
}

function problemsOfPicture(path, svg) {
  if (process.argv.includes('--write')) writeFileSync(path, svg);
  return existsSync(path) && readFileSync(path, 'utf8') === svg
    ? []
    : [`${path} is out of date. Run: npm run generate`];
}

async function problemsOf(sample) {
  if (sample.errors.length > 0) return sample.errors;
  const claims = sample.isTestFile ? claimsOf(sample, vitestFailures) : await run(sample);
  const shown = claims.find(({ kind, error }) => kind === 'shows' && error);
  if (shown && sample.picture) return problemsOfPicture(sample.picture, asSvg(inColor(shown.error)));
  if (shown) coloredFailures.set(sample.message, inColor(shown.error));
  const wrong = claims.filter(objection);
  const renewable =
    process.argv.includes('--write') && wrong.find(({ kind, error }) => kind === 'shows' && error);
  if (renewable) renew(sample, renewable.error);
  return wrong.filter((claim) => claim !== renewable).map(objection);
}

const samples = compile(findSamples());
const vitestFailures = runInVitest();
let failed = 0;
for (const sample of samples) {
  const problems = await problemsOf(sample).catch((error) => [error.stack]);
  if (problems.length > 0) console.error(`${sample.place}\n${problems.join('\n')}\n`);
  failed += Number(problems.length > 0);
}
saveColoredFailures(coloredFailures);
console.log(`samples: ${samples.length - failed} passed, ${failed} failed`);
process.exitCode = Number(failed > 0 || samples.length === 0);
