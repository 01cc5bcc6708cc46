import { entries } from './scripts/entries.mjs';

export default {
  entryPoints: entries.map(({ source }) => source),
  out: 'site',
  alwaysCreateEntryPointModule: false,
  name: 'hamcrest-ts',
  plugin: ['./scripts/typedoc-plugin.mjs'],
  projectDocuments: ['docs/*.md', 'CONTRIBUTING.md'],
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
