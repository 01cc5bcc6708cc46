// The TypeDoc plugin of the site. It groups the pages, and warns of an export that lacks some of its docs.
import { Comment, CommentTag, Converter, ReflectionKind } from 'typedoc';
import { docsOf } from '../doc-comments.mjs';
import { entries } from '../entries.mjs';
import { publicExports, TOPICS } from '../public-api.mjs';
import { loadColoredFailures } from '../samples/colors.mjs';
import { layOutPage } from './export-page.mjs';
import { otherNames } from './other-names.mjs';
import { text } from './parts.mjs';
import { withColors, withCommentsBelow, withLinks, withLinkToOutcomes } from './prose.mjs';
import { improveSearch } from './search.mjs';

/** TypeDoc names a module by its path, less any last `/index`. */
const sourceOf = ({ name }) => (name === 'index' ? 'index.ts' : `${name}/index.ts`);

/** The part of the navigation in which a page stands. */
function sectionOf(path) {
  if (path.endsWith('tutorial.md')) return 'Tutorial';
  if (path.includes('/guides/')) return 'Guides';
  return /(CHANGELOG|CONTRIBUTING|upgrading|performance)\.md$/.test(path) ? 'The project' : 'Reference';
}

/** These pages also show the names of other libraries, some of which are the same as ours. */
const ABOUT_OTHER_LIBRARIES = /(other-libraries|rewrites|migration)\.md$/;

function nameModules(project) {
  for (const module of project.getReflectionsByKind(ReflectionKind.Module)) {
    module.name = entries.find(({ source }) => source === sourceOf(module)).specifier;
    (module.comment ??= new Comment()).blockTags.push(new CommentTag('@category', [text('API')]));
    // An entry that adds to the types of a runner exports nothing by that.
    for (const added of module.getChildrenByKind(ReflectionKind.Namespace)) project.removeReflection(added);
  }
}

function finishManual(project, all) {
  const failures = loadColoredFailures();
  for (const page of project.getReflectionsByKind(ReflectionKind.Document)) {
    const path = project.files.getReflectionPath(page);
    page.frontmatter.category = sectionOf(path);
    // The title is the page's first heading, which the theme then shows itself.
    const [line, title] = /^# (.*)/.exec(page.content[0].text);
    page.name = title;
    page.content[0].text = page.content[0].text.slice(line.length);
    if (!ABOUT_OTHER_LIBRARIES.test(path)) page.content = withLinks(page.content, all);
    if (!path.endsWith('outcomes.md')) page.content = withLinkToOutcomes(page.content, project);
    page.content = withCommentsBelow(withColors(page.content, failures));
  }
}

export function load(app) {
  app.on('bootstrapEnd', () => {
    app.options.setValue(
      'entryPoints',
      entries.map(({ source }) => source),
    );
    app.options.setValue('categoryOrder', [
      'Tutorial',
      'Guides',
      'Reference',
      'API',
      'The project',
      ...new Set(Object.values(TOPICS).map(({ topic }) => topic)),
    ]);
  });

  const exports = new Map();
  const names = otherNames(publicExports().map(({ name }) => name));
  improveSearch(app, exports, names);

  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    nameModules(project);
    const all = publicExports().map((item) => ({
      ...item,
      ...docsOf(item),
      reflection: project.getChildByName([item.specifier, item.name]),
      otherNames: names.filter(({ ours }) => ours === item.name),
    }));
    for (const item of all) {
      layOutPage(item, all, (words) => app.logger.warn(words));
      exports.set(item.name, item.reflection);
    }
    for (const { comment } of Object.values(project.reflections)) {
      if (!comment) continue;
      comment.summary = withCommentsBelow(withLinkToOutcomes(comment.summary, project));
      for (const tag of comment.blockTags) tag.content = withLinkToOutcomes(tag.content, project);
    }
    project.readme = withCommentsBelow(withLinkToOutcomes(project.readme, project));
    finishManual(project, all);
  });
}
