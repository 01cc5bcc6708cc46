import { phrase } from '../../src/description/phrase';
import { showActual, showExpected } from '../../src/description/printing/print';
import { CANNOT_JUDGE, MATCH } from '../../src/equality/verdict';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { saying, wrongType } from '../../src/matcher/judging/outcome';
import { isAnyMatcher, type Matcher } from '../../src/matcher/matcher';
import { propertiesJudge } from '../../src/matcher/properties/property';
import { factory } from '../../src/shared/factory';
import type { AsymmetricMatcher } from '../../src/value/foreign-matchers';
import { ownKeys, read } from '../../src/value/read';
import { brandOf } from '../../src/value/type-of';
import {
  parseUrl,
  type Query,
  queryOf,
  requireQuery,
  requireTextPart,
  TEXT_PARTS,
  type TextPart,
} from './url-parts';

/** The text of a part of a URL, or a matcher of it. */
export type ExpectedPart = string | Matcher<string> | AsymmetricMatcher;

/**
 * The parts that {@link hasUrlParts} takes.
 *
 * @inline
 */
export interface UrlParts extends Partial<Record<TextPart, ExpectedPart>> {
  query?:
    | Readonly<Record<string, ExpectedPart | readonly ExpectedPart[] | Matcher<string[]>>>
    | Matcher<Query>
    | Matcher<object>
    | AsymmetricMatcher;
}

type Part = TextPart | 'query';

/** What text such as `/login?next=%2F` has. */
const PARTS_OF_A_PATH: readonly Part[] = ['pathname', 'query', 'hash'];

/**
 * Matches a `URL`, or its text, by the parts that are named. The parameters of the query may come in any order. Text
 * that starts with `/` has a path, a query and a hash. It *cannot judge* the other parts of such text, or text that is
 * not a URL.
 *
 * @param parts - A value or a matcher for any of `origin`, `protocol`, `host`, `hostname`, `port`, `pathname` and `hash`,
 * as `URL` gives them, and for `query`. That is a plain object of all the decoded parameters, in which a repeated one is a list.
 * @example
 * ```ts
 * assertThat('/login?next=%2Fcart&lang=en', hasUrlParts({ pathname: '/login', query: { lang: 'en', next: '/cart' } }));
 * assertThat('https://example.org/?page=2&size=10', hasUrlParts({ query: hasProperty('page', '3') })); // fails: .query.page was "2", expected "3"
 * ```
 */
export const hasUrlParts = factory(
  { name: 'hasUrlParts', required: ['parts'] },
  (parts: UrlParts): Matcher<string | { href: string }> => {
    const names = namesIn(parts);
    const pattern = { ...parts };
    const judge = propertiesJudge('hasUrlParts', pattern);
    const unknownInPath = names.filter((name) => !PARTS_OF_A_PATH.includes(name));
    const judgePath = propertiesJudge(
      'hasUrlParts',
      Object.fromEntries(
        names.filter((name) => PARTS_OF_A_PATH.includes(name)).map((name) => [name, pattern[name]]),
      ),
    );
    return builtIn(
      () => phrase`a URL with ${showExpected(pattern)}`,
      (actual, context) => {
        const text = brandOf(actual) === 'URL' ? read(actual, 'href') : actual;
        if (typeof text !== 'string') return wrongType(actual, 'a URL or a string', 'isString()');
        const isPath = text.startsWith('/');
        const url = parseUrl(text, isPath ? 'https://host' : undefined);
        if (!url) return saying(CANNOT_JUDGE, () => phrase`was ${showActual(actual)}, which is not a URL`);
        const found = Object.fromEntries(
          names.map((name) => [name, name === 'query' ? queryOf(url) : url[name]]),
        );
        if (!isPath || unknownInPath.length === 0) return judge(found, context);
        const outcome = judgePath(found, context);
        if (outcome.verdict !== MATCH) return outcome;
        return saying(
          CANNOT_JUDGE,
          () => phrase`was ${showActual(actual)}, which is a path and has no ${unknownInPath[0]}`,
        );
      },
    );
  },
);

/** Checks the argument of `hasUrlParts`, and gives the names of its parts. */
function namesIn(parts: UrlParts): Part[] {
  const allNames = [...TEXT_PARTS, 'query'];
  const names = brandOf(parts) === 'Object' ? (ownKeys(parts) as Part[]) : [];
  if (names.length === 0 || names.some((name) => !allNames.includes(name))) {
    throw badArgument('hasUrlParts', `an object with some of { ${allNames.join(', ')} }`, parts);
  }
  // The other parts are checked by the rules of the protocol, so that comes first.
  if (typeof parts.protocol === 'string') requireTextPart('protocol', parts.protocol, undefined);
  for (const name of names) {
    if (isAnyMatcher(parts[name])) continue;
    if (name === 'query') requireQuery(parts.query);
    else requireTextPart(name, parts[name], parts.protocol);
  }
  return names;
}
