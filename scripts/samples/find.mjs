import { readdirSync, readFileSync } from 'node:fs';

const under = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

/** Every `ts` block in the docs and the doc comments, with the `text` block or the picture that follows it at once, if one does. */
export function findSamples() {
  const files = [
    'README.md',
    'CONTRIBUTING.md',
    ...under('docs', '.md'),
    ...under('src', '.ts'),
    ...under('matchers', '.ts'),
    ...under('assertions', '.ts'),
    ...under('packs', '.ts'),
    ...under('integrations', '.ts'),
  ];
  return files.flatMap((file) => {
    const whole = readFileSync(file, 'utf8');
    const text = file.endsWith('.ts') ? whole.replace(/^ +\* ?/gm, '') : whole;
    return [
      ...text.matchAll(/^```tsx?\n([^]*?)^```\n(?:\n```text\n([^]*?)^```\n|\n!\[([^]*?)]\((\S+\.svg)\))?/gm),
    ].map((match) => ({
      file,
      place: `${file}:${text.slice(0, match.index).split('\n').length}`,
      source: match[0],
      code: match[1],
      // A first line such as `// cart.ts` names a module that other samples import.
      moduleName: /^\/\/ ([\w-]+\.ts)\n/.exec(match[1])?.[1],
      extension: match[0].startsWith('```tsx') ? 'tsx' : 'ts',
      isTestFile: match[1].includes("from 'vitest'"),
      message: match[2]?.trimEnd() ?? match[3],
      picture: match[4],
    }));
  });
}
