// Lays out the page of one export.
import { CommentTag, ReflectionFlag, ReflectionKind, UnknownType } from 'typedoc';
import { declarationsOf, parse } from '../doc-comments.mjs';
import { entries } from '../entries.mjs';
import { guideTo } from './manual.mjs';
import { code, heading, linkTo, text } from './parts.mjs';

/** The exports that this one's summary names or whose summary names it, and then the rest of its topic. */
function relatedTo(item, all) {
  const names = (one, other) => one.summary.includes(`\`${other.name}\``);
  const others = all.filter((other) => other !== item && other.calls.length > 0);
  const named = others.filter((other) => names(item, other) || names(other, item));
  return [...new Set([...named, ...others.filter((other) => other.topic === item.topic)])];
}

function importLine({ name, specifier, reflection }) {
  const isType = reflection.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]);
  return `import ${isType ? 'type ' : ''}{ ${name} } from '${specifier}';`;
}

function guideLink(item) {
  const { page, title, path, anchor } = guideTo(item);
  const words = anchor ? `${page}: ${title}` : page;
  return [text('\n\nIn the manual: '), ...linkTo(item.reflection.project, words, path + anchor), text('.')];
}

function namesElsewhere({ otherNames, reflection }) {
  const libraries = [...new Set(otherNames.map(({ library }) => library))].sort(
    (one, other) => other.startsWith('Jest') - one.startsWith('Jest'),
  );
  const lines = libraries.flatMap((library) => {
    const names = otherNames.filter((one) => one.library === library);
    const { path, anchor } = names[0].section;
    const calls = names
      .map(({ call, isNegated }) => `\`${call}\`${isNegated ? ' (under `not`)' : ''}`)
      .join(', ');
    return [text('- '), ...linkTo(reflection.project, library, path + anchor), text(`: ${calls}\n`)];
  });
  return lines.length > 0 ? [heading('In other libraries'), ...lines] : [];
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
    code([importLine(item), '', ...item.calls].join('\n')),
    text('\n\n'),
    ...comment.summary,
    ...guideLink(item),
    ...(rows.length > 0 ? [heading('Parameters'), text(rows.join('\n'))] : []),
    heading('Example'),
    ...example.content,
    ...namesElsewhere(item),
    ...(links.length > 0 ? [heading('Related'), ...links] : []),
    text('\n\n<details><summary>Exact signature</summary>\n\n'),
    code(signature.join('\n')),
    text('\n\n</details>'),
  ];
}

/** The constructors take the name that `typeof` gives. The type that works this name out from `T` would tell a reader nothing. */
function spellOutTypeNames(reflection) {
  const [constructor] = reflection.getChildrenByKind(ReflectionKind.Constructor);
  const parameter = constructor?.signatures[0].parameters?.find(({ name }) => name === 'type');
  if (!parameter) return;
  parameter.type = new UnknownType("Class<T> | 'string' | 'number' | … | Matcher");
  parameter.setFlag(ReflectionFlag.Rest, false);
}

export function layOutPage(item, all, warn) {
  const { reflection } = item;
  const comment = reflection.comment ?? reflection.signatures?.[0].comment;
  const example = comment?.getTag('@example');
  if (!example || comment.summary.length === 0) return warn(`${item.name} needs a summary and an @example.`);
  const { summary } = comment;
  if (item.calls.length > 0) {
    comment.summary = functionPage(item, comment, example, all, warn);
    for (const part of [...(reflection.signatures ?? []), reflection.type?.declaration]) {
      if (part) reflection.project.removeReflection(part);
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
    spellOutTypeNames(reflection);
    // The theme would put the example last, under the type parameters.
    comment.summary = [
      code(importLine(item)),
      text('\n\n'),
      ...summary,
      ...guideLink(item),
      text('\n\n'),
      ...example.content,
    ];
  }
  comment.blockTags = comment.blockTags.filter(({ tag }) => tag !== '@example' && tag !== '@param');
  comment.blockTags.push(
    new CommentTag('@category', [text(item.topic)]),
    new CommentTag('@summary', summary),
  );
}
