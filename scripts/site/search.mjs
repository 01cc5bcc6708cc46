// Adds to TypeDoc's search an entry for each section of the manual, and one for each name in another library.
import { DeclarationReflection, IndexEvent, KindRouter, ReflectionKind } from 'typedoc';
import { sectionsOf } from './manual.mjs';

/** An entry of the search that has no page of its own. It shows as "origin.name", and leads to a place on another page. */
class SearchEntry extends DeclarationReflection {
  constructor(name, kind, origin, page, anchor = '') {
    super(name, kind, new DeclarationReflection(origin, ReflectionKind.Module, page.project));
    this.leadsTo = { page, anchor };
  }
}

class SearchRouter extends KindRouter {
  getFullUrl(target) {
    const { page, anchor } = target.leadsTo ?? { page: target, anchor: '' };
    return super.getFullUrl(page) + anchor;
  }
}

/** Only words, as search-box.js gives them for what was typed. */
const wordsIn = (text) => text.replace(/(?<=\w)[:/-](?=\w)/g, '').replace(/\W+/g, ' ');

/** lunr gives little weight to a word that many pages use, such as "is". With a suffix, a name is a rare word, and is still found. */
const asName = (text) => wordsIn(text).replace(/\w+/g, '$&_');

function sectionEntries(page) {
  const path = page.project.files.getReflectionPath(page);
  // These pages name many things in passing, so they come after the pages that explain them.
  const isHistory = /(CHANGELOG|CONTRIBUTING|upgrading)\.md$/.test(path);
  return sectionsOf(path).map(({ title, anchor, body }) => {
    const entry = anchor ? new SearchEntry(title, ReflectionKind.Document, page.name, page, anchor) : page;
    entry.relevanceBoost = isHistory ? 0.3 : 1.5;
    return [entry, { name: asName(title), document: wordsIn(body) }];
  });
}

function declarationEntry(declaration) {
  if (declaration.kindOf(ReflectionKind.SomeMember)) declaration.relevanceBoost = 0.4;
  // The page of an export also names its relatives, so only its own words are searched.
  const comment = declaration.comment ?? declaration.signatures?.[0].comment;
  const summary = comment?.getTag('@summary')?.content ?? comment?.summary ?? [];
  return [
    declaration,
    { name: asName(declaration.name), comment: wordsIn(summary.map(({ text }) => text).join('')) },
  ];
}

function otherNameEntries(otherNames, exports) {
  const foreign = otherNames.filter(({ name }) => !exports.has(name));
  return foreign.map(({ name, ours, library }, index) => {
    const entry = new SearchEntry(
      name,
      ReflectionKind.Function,
      `${ours} ← ${library.split(/,| and /)[0]}`,
      exports.get(ours),
    );
    // Of several exports for one name, the first in the tables comes first.
    entry.relevanceBoost = foreign.findIndex((one) => one.name === name) === index ? 0.9 : 0.6;
    return [entry, { name: asName(name) }];
  });
}

/** `exports` has the page of each export by its name, once the project has been read. */
export function improveSearch(app, exports, otherNames) {
  app.renderer.defineRouter('with-search-entries', SearchRouter);
  app.on('bootstrapEnd', () => app.options.setValue('router', 'with-search-entries'));
  app.renderer.on(IndexEvent.PREPARE_INDEX, ({ searchResults, searchFields }) => {
    const entries = [
      ...searchResults.flatMap((one) => (one.isDocument() ? sectionEntries(one) : [declarationEntry(one)])),
      ...otherNameEntries(otherNames, exports),
    ];
    entries.forEach(([entry, fields], index) => {
      searchResults[index] = entry;
      searchFields[index] = fields;
    });
  });
}
