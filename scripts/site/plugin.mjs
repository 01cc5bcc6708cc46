import { Comment, CommentTag, Converter, ReflectionKind } from 'typedoc';
import { declarationsOf, docsOf, parse } from '../doc-comments.mjs';
import { entries } from '../entries.mjs';
import { publicExports, TOPICS } from '../public-api.mjs';
import { asHtml, loadColoredFailures } from '../samples/colors.mjs';

const text = (words) => ({ kind: 'text', text: words });
const code = (source) => ({ kind: 'code', text: `\`\`\`ts\n${source}\n\`\`\`` });
const heading = (title) => text(`\n\n### ${title}\n\n`);

/** TypeDoc names a module by its path, less any last `/index`. */
const sourceOf = ({ name }) => (name === 'index' ? 'index.ts' : `${name}/index.ts`);

/** The part of the navigation in which a page stands. */
function sectionOf(path) {
  if (path.endsWith('tutorial.md')) return 'Tutorial';
  if (path.includes('/guides/')) return 'Guides';
  return /(CHANGELOG|CONTRIBUTING|upgrading|performance)\.md$/.test(path) ? 'The project' : 'Reference';
}

/** The exports that this one's summary names or whose summary names it, and then the rest of its topic. */
function relatedTo(item, all) {
  const names = (one, other) => one.summary.includes(`\`${other.name}\``);
  const others = all.filter((other) => other !== item && other.calls.length > 0);
  const named = others.filter((other) => names(item, other) || names(other, item));
  return [...new Set([...named, ...others.filter((other) => other.topic === item.topic)])];
}

/** A function's page: the call as a user writes it, the words, the example, and last the exact signature, folded. */
function functionPage(item, comment, example, all, warn) {
  const parameters = [...new Set(item.calls.toReversed().flatMap((call) => call.match(/\w+/g).slice(1)))];
  const rows = parameters.map((name) => {
    if (!item.parameters.has(name)) warn(`${item.name} needs a @param for ${name}.`);
    return `- \`${name}\`: ${item.parameters.get(name)}`;
  });
  const links = relatedTo(item, all).flatMap(({ name, reflection }, index) => [
    text(index > 0 ? ', ' : ''),
    { kind: 'inline-tag', tag: '@link', text: name, target: reflection },
  ]);
  const report = parse(`api/${entries.find(({ specifier }) => specifier === item.specifier).name}.d.ts`);
  const signature = declarationsOf(item.name, report).map((node) => node.getText().replace('declare ', ''));
  return [
    code(item.calls.join('\n')),
    text('\n\n'),
    ...comment.summary,
    ...(rows.length > 0 ? [heading('Parameters'), text(rows.join('\n'))] : []),
    heading('Example'),
    ...example.content,
    ...(links.length > 0 ? [heading('Related'), ...links] : []),
    text('\n\n<details><summary>Exact signature</summary>\n\n'),
    code(signature.join('\n')),
    text('\n\n</details>'),
  ];
}

function rewrite(item, all, project, warn) {
  const { reflection } = item;
  const comment = reflection.comment ?? reflection.signatures?.[0].comment;
  const example = comment?.getTag('@example');
  if (!example || comment.summary.length === 0) return warn(`${item.name} needs a summary and an @example.`);
  const { summary } = comment;
  if (item.calls.length > 0) {
    comment.summary = functionPage(item, comment, example, all, warn);
    for (const part of [...(reflection.signatures ?? []), reflection.type?.declaration]) {
      if (part) project.removeReflection(part);
    }
    Object.assign(reflection, {
      kind: ReflectionKind.Function,
      comment,
      signatures: undefined,
      type: undefined,
      defaultValue: undefined,
    });
    reflection.flags.flags = 0;
  } else {
    // The theme would put the example last, under the type parameters.
    comment.summary = [...summary, text('\n\n'), ...example.content];
  }
  comment.blockTags = comment.blockTags.filter(({ tag }) => tag !== '@example' && tag !== '@param');
  comment.blockTags.push(
    new CommentTag('@category', [text(item.topic)]),
    new CommentTag('@summary', summary),
  );
}

/** These pages also show the names of other libraries, some of which are the same as ours. */
const ABOUT_OTHER_LIBRARIES = /(other-libraries|rewrites|migration)\.md$/;

/** Makes a link of each name or call of an export that stands alone in backticks, outside a heading or another link. */
function withLinks(parts, all) {
  return parts.map((part, index) => {
    const [, words, name] = (part.kind === 'code' && /^`((\w+)(?:\([^`]*\))?)`$/.exec(part.text)) || [];
    const target = name && all.find((item) => item.name === name)?.reflection;
    const lineSoFar = parts
      .slice(0, index)
      .map((earlier) => earlier.text)
      .join('')
      .split('\n')
      .at(-1);
    return target && !/^#|\[[^\]]*$/.test(lineSoFar)
      ? { kind: 'inline-tag', tag: '@linkcode', text: words, target }
      : part;
  });
}

function withColors(parts, failures) {
  return parts.map((part) => {
    const colored =
      part.kind === 'code' && failures.get(/^```text\n([^]*)\n```$/.exec(part.text.trim())?.[1]);
    return colored ? text(`${asHtml(colored)}\n`) : part;
  });
}

/** Lays out each export's page, groups the exports by their folder, and warns of one that lacks some of its docs. */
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
      ...new Set(Object.values(TOPICS)),
    ]);
  });

  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const modules = project.getReflectionsByKind(ReflectionKind.Module);
    for (const module of modules) {
      module.name = entries.find(({ source }) => source === sourceOf(module)).specifier;
      (module.comment ??= new Comment()).blockTags.push(new CommentTag('@category', [text('API')]));
    }
    const all = publicExports().map((item) => {
      const parent = modules.find((module) => module.name === item.specifier) ?? project;
      return {
        ...item,
        ...docsOf(item),
        reflection: parent.children.find((child) => child.name === item.name),
      };
    });
    for (const item of all) rewrite(item, all, project, (words) => app.logger.warn(words));

    const failures = loadColoredFailures();
    for (const page of project.getReflectionsByKind(ReflectionKind.Document)) {
      const path = project.files.getReflectionPath(page);
      page.frontmatter.category = sectionOf(path);
      // The title is the page's first heading, which the theme then shows itself.
      const [line, title] = /^# (.*)/.exec(page.content[0].text);
      page.name = title;
      page.content[0].text = page.content[0].text.slice(line.length);
      page.content = withColors(
        ABOUT_OTHER_LIBRARIES.test(path) ? page.content : withLinks(page.content, all),
        failures,
      );
    }
  });
}
