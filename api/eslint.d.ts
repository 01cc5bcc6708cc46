// Made from the build by `npm run generate`. Only what the last lines export is public.
interface LintRule {
    create(context: never): Record<string, never>;
}
interface Plugin {
    meta: {
        name: string;
    };
    rules: Record<'await-assertion' | 'no-nested-matches' | 'no-unused-matcher' | 'no-vacuous-check' | 'prefer-assert-that', LintRule>;
    configs: {
        recommended: {
            name: string;
            plugins: Record<string, {
                rules: Plugin['rules'];
            }>;
            rules: Record<string, 'error' | 'warn'>;
        };
        migrate: {
            name: string;
        };
    };
}
declare const plugin: Plugin;
export { plugin as default };
