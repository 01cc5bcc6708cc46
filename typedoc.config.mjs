import { readFileSync } from 'node:fs';
import { entries } from './scripts/entries.mjs';

/** The guides, in the order that the README's table has them. */
const guides = Array.from(
  readFileSync('README.md', 'utf8').matchAll(/^\| \[.*?]\((.*?\.md)\)/gm),
  ([, path]) => path,
);

export default {
  entryPoints: entries.map(({ source }) => source),
  out: 'site',
  alwaysCreateEntryPointModule: false,
  name: 'hamcrest-ts',
  plugin: ['./scripts/typedoc-plugin.mjs'],
  projectDocuments: guides,
  sort: ['documents-first', 'alphabetical-ignoring-documents'],
  categorizeByGroup: false,
  navigation: {
    includeCategories: true,
  },
  useFirstParagraphOfCommentAsSummary: true,
  searchInComments: true,
  searchInDocuments: true,
  disableSources: true,
  excludeExternals: true,
  excludeProtected: false,
  hideGenerator: true,
  sortEntryPoints: false,
  validation: {
    notExported: false,
  },
  treatWarningsAsErrors: true,
};
