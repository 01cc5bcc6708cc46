import { CommentTag, Converter, ReflectionKind } from 'typedoc';
import { entries } from './entries.mjs';
import { publicExports, TOPICS } from './public-api.mjs';

/** TypeDoc names a module by its path, less any last `/index`. */
const sourceOf = ({ name }) => (name === 'index' ? 'index.ts' : `${name}/index.ts`);
const category = (text) => new CommentTag('@category', [{ kind: 'text', text }]);

/** Groups exports by their folder, and warns of one that lacks a summary or an example. */
export function load(app) {
  app.on('bootstrapEnd', () =>
    app.options.setValue('categoryOrder', ['Guides', ...new Set(Object.values(TOPICS))]),
  );

  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const modules = project.getReflectionsByKind(ReflectionKind.Module);
    for (const module of modules) {
      module.name = entries.find(({ source }) => source === sourceOf(module)).specifier;
    }
    for (const { name, specifier, topic } of publicExports()) {
      const parent = modules.find((module) => module.name === specifier) ?? project;
      const reflection = parent.children.find((child) => child.name === name);
      const comment = reflection.comment ?? reflection.signatures?.[0].comment;
      const example = comment?.getTag('@example');
      if (!example || comment.summary.length === 0) {
        app.logger.warn(`${name} needs a summary and an @example.`);
        continue;
      }
      // The theme would put the example last, under the type parameters.
      comment.summary.push({ kind: 'text', text: '\n\n' }, ...example.content);
      comment.removeTags('@example');
      comment.blockTags.push(category(topic));
    }
    for (const page of project.getReflectionsByKind(ReflectionKind.Document)) {
      page.frontmatter.category = 'Guides';
      // The title is the page's first heading, which the theme then shows itself.
      const [heading, title] = /^# (.*)/.exec(page.content[0].text);
      page.name = title;
      page.content[0].text = page.content[0].text.slice(heading.length);
    }
  });
}
