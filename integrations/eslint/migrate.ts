import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { Linter } from 'eslint';

const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;

/** The config for moving a suite over. It stands alone, so that no other rule reports or fixes anything. */
export function migrateConfig(plugin: object): Linter.Config {
  const parser = typeScriptParser();
  const isUnreadable = (filename: string): boolean => !parser && TYPESCRIPT_FILE.test(filename);
  return {
    name: 'hamcrest-ts/migrate',
    files: ['**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}'],
    plugins: { 'hamcrest-ts': plugin },
    languageOptions: { ...(parser && { parser }), parserOptions: { ecmaFeatures: { jsx: true } } },
    // The project's own ESLint comments are about rules that this config lacks. They are neither obeyed nor removed.
    linterOptions: { noInlineConfig: true, reportUnusedDisableDirectives: 'off' },
    processor: {
      meta: { name: 'hamcrest-ts/migrate' },
      supportsAutofix: true,
      preprocess: (text, filename) => (isUnreadable(filename) ? [] : [text]),
      postprocess(messages, filename) {
        if (isUnreadable(filename)) return [PARSER_NEEDED];
        // The messages without a rule say of each ESLint comment that it was ignored.
        return messages.flat().filter(({ ruleId, fatal }) => ruleId !== null || fatal);
      },
    },
    rules: { 'hamcrest-ts/prefer-assert-that': ['warn', { reportLeft: true }] },
  };
}

const PARSER_NEEDED: Linter.LintMessage = {
  ruleId: null,
  severity: 2,
  line: 1,
  column: 1,
  message: 'This TypeScript file was not read. Install typescript-eslint and typescript@6 beside ESLint.',
};

/** The parser beside the ESLint that is running, or else the project's. The project's may be made for an older ESLint. */
function typeScriptParser(): Linter.Parser | undefined {
  const places = [...process.argv.slice(1, 2), 'package.json'].map((path) => createRequire(resolve(path)));
  const names = ['typescript-eslint', '@typescript-eslint/parser'];
  for (const [require, name] of places.flatMap((place) => names.map((one) => [place, one] as const))) {
    try {
      const loaded = require(name) as Linter.Parser & { parser?: Linter.Parser };
      return loaded.parser ?? loaded;
    } catch (error) {
      if ((error as { code?: string }).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  return undefined;
}
