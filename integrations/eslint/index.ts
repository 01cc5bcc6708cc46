import { awaitAssertion } from './await-assertion';
import { migrateConfig } from './migrate';
import { noNestedMatches } from './no-nested-matches';
import { noUnusedMatcher } from './no-unused-matcher';
import { noVacuousCheck } from './no-vacuous-check';
import { preferAssertThat } from './prefer-assert-that';

/** A rule, spelt out so that the declarations need no types of ESLint's. */
interface LintRule {
  create(context: never): Record<string, never>;
}

interface Plugin {
  meta: { name: string };
  rules: Record<
    'await-assertion' | 'no-nested-matches' | 'no-unused-matcher' | 'no-vacuous-check' | 'prefer-assert-that',
    LintRule
  >;
  configs: {
    recommended: {
      name: string;
      plugins: Record<string, { rules: Plugin['rules'] }>;
      rules: Record<string, 'error' | 'warn'>;
    };
    migrate: { name: string };
  };
}

/**
 * The ESLint plugin, for a flat config. `configs.recommended` has every rule but `prefer-assert-that`.
 * `configs.migrate` is a whole config for moving a suite over with that rule.
 */
const plugin: Plugin = {
  meta: { name: 'hamcrest-ts' },
  rules: {
    'await-assertion': awaitAssertion as LintRule,
    'no-nested-matches': noNestedMatches as LintRule,
    'no-unused-matcher': noUnusedMatcher as LintRule,
    'no-vacuous-check': noVacuousCheck as LintRule,
    'prefer-assert-that': preferAssertThat as LintRule,
  },
  configs: {
    recommended: {
      name: 'hamcrest-ts/recommended',
      get plugins() {
        return { 'hamcrest-ts': plugin };
      },
      rules: {
        'hamcrest-ts/await-assertion': 'error',
        'hamcrest-ts/no-unused-matcher': 'error',
        'hamcrest-ts/no-vacuous-check': 'error',
        'hamcrest-ts/no-nested-matches': 'warn',
      },
    },
    // This is a getter, so that TypeScript's parser is loaded only for a migration.
    get migrate() {
      return migrateConfig(plugin) as { name: string };
    },
  },
};

export default plugin;
