import type { TestFile } from './sources';

/** The plugins that give words of Chai another meaning. */
const CHAI_PLUGINS: readonly [plugin: string, words: RegExp][] = [
  ['chai-dom', /^(exists?|empty|length(Of)?|match(es)?|contains?|includes?)$/],
  ['chai-jquery', /^(exists?|empty|match(es)?|contains?|includes?)$/],
  ['chai-enzyme', /^(exists?|empty|match(es)?|contains?|includes?)$/],
  ['chai-immutable', /^(empty|eq|eqls?|equals?|contains?|includes?|keys?|property|members)$/],
];

/** The plugin of this project that may have changed a word of Chai. */
export function pluginChanging(file: TestFile, word: string): string | undefined {
  return CHAI_PLUGINS.find(([plugin, words]) => words.test(word) && uses(file, plugin))?.[0];
}

/** React Native Testing Library has matchers with the names of jest-dom's, for values that are not DOM nodes. */
export function mayBeReactNative(file: TestFile): boolean {
  const { text } = file.code;
  if (/['"]@testing-library\/(dom|react|preact|vue|svelte|angular)['"]/.test(text)) return false;
  return ['@testing-library/react-native', '@testing-library/jest-native'].some((plugin) =>
    uses(file, plugin),
  );
}

function uses({ project, code }: TestFile, plugin: string): boolean {
  return project.names.includes(plugin) || code.text.includes(plugin);
}
