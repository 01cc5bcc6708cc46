import type { Project } from './project';

/** The plugins that give words of Chai another meaning. */
const CHAI_PLUGINS: readonly [plugin: string, words: RegExp][] = [
  ['chai-dom', /^(exists?|empty|length(Of)?|match(es)?|contains?|includes?)$/],
  ['chai-jquery', /^(exists?|empty|match(es)?|contains?|includes?)$/],
  ['chai-enzyme', /^(exists?|empty|match(es)?|contains?|includes?)$/],
  ['chai-immutable', /^(empty|eq|eqls?|equals?|contains?|includes?|keys?|property|members)$/],
];

/** React Native Testing Library has matchers with the names of jest-dom's, for values that are not DOM nodes. */
const NATIVE_PLUGINS = ['@testing-library/react-native', '@testing-library/jest-native'];

/** Those of the packages above that the text of a file or its project names. */
export function pluginsIn(text: string, project: Project): string[] {
  return [...CHAI_PLUGINS.map(([plugin]) => plugin), ...NATIVE_PLUGINS].filter(
    (plugin) => project.names.includes(plugin) || text.includes(plugin),
  );
}

/** The one among `plugins` that may have changed a word of Chai. */
export function pluginChanging(plugins: readonly string[], word: string): string | undefined {
  return CHAI_PLUGINS.find(([plugin, words]) => words.test(word) && plugins.includes(plugin))?.[0];
}

export function mayBeReactNative(text: string, plugins: readonly string[]): boolean {
  if (/['"]@testing-library\/(dom|react|preact|vue|svelte|angular)['"]/.test(text)) return false;
  return NATIVE_PLUGINS.some((plugin) => plugins.includes(plugin));
}
