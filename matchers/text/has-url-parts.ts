import { phrase } from '../../src/description/phrase';
import { showActual, showExpected } from '../../src/description/printing/print';
import { CANNOT_JUDGE, MATCH } from '../../src/equality/verdict';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { SECOND_READING } from '../../src/matcher/judging/doubts';
import { type Outcome, saying, wrongType } from '../../src/matcher/judging/outcome';
import { twoReadings } from '../../src/matcher/judging/two-readings';
import { isAnyMatcher, type Matcher } from '../../src/matcher/matcher';
import { propertiesJudge } from '../../src/matcher/properties/property';
import type { MatchContext } from '../../src/matcher/protocol';
import { factory } from '../../src/shared/factory';
import type { AsymmetricMatcher } from '../../src/value/foreign-matchers';
import { peek } from '../../src/value/probe';
import { isObjectLike, ownKeys } from '../../src/value/read';
import { brandOf } from '../../src/value/type-of';
import {
  type FoundParts,
  otherReadingOf,
  type Part,
  partsIn,
  type Query,
  TEXT_PARTS,
  type TextPart,
} from './read-url';
import { requireQuery, requireTextPart } from './url-parts';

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

/**
 * Matches a `URL`, its text, or a value with an `href`, such as `location` or a link, by the parts that are named. Any other part
 * is not checked, so a `pathname` alone accepts any host. The parameters of the query may come in any order.
 *
 * Relative text that starts with `/`, `//`, `?` or `#` has only some parts. It *cannot judge* the others, or text that is not a URL.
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
    const judgeAll = propertiesJudge('hasUrlParts', pattern);
    const judge = (found: FoundParts, context?: MatchContext): Outcome => {
      const known = names.filter((name) => name in found);
      const only = (holder: Partial<Record<Part, unknown>>): object =>
        Object.fromEntries(known.map((name) => [name, holder[name]]));
      return (known.length === names.length ? judgeAll : propertiesJudge('hasUrlParts', only(pattern)))(
        only(found),
        context,
      );
    };
    return builtIn(
      () => phrase`a URL with ${showExpected(pattern)}`,
      (actual, context) => {
        const text = isObjectLike(actual) ? peek(actual, 'href') : actual;
        if (typeof text !== 'string') return wrongType(actual, 'a URL or a string', 'isString()');
        const found = partsIn(text);
        if (!found) return saying(CANNOT_JUDGE, () => phrase`was ${showActual(text)}, which is not a URL`);
        const outcome = judge(found, context);
        const unknown = names.find((name) => !(name in found));
        if (unknown && outcome.verdict === MATCH) {
          const kind = 'pathname' in found && !('hostname' in found) ? 'a path' : 'a relative URL';
          return saying(
            CANNOT_JUDGE,
            () => phrase`was ${showActual(text)}, which is ${kind} and has no ${unknown}`,
          );
        }
        return twoReadings(outcome, () => {
          const other = otherReadingOf(text, found);
          return (
            other && {
              matches: () =>
                names.some((name) => name in other.parts) &&
                judge(other.parts, SECOND_READING).verdict === MATCH,
              found: () => phrase`was ${showActual(text)}, ${other.why}`,
              hint: () => other.hint,
            }
          );
        });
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
