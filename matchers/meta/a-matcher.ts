import { type Phrase, phrase } from '../../src/description/phrase';
import { showActual, showExpected } from '../../src/description/printing/print';
import { namedType } from '../../src/matcher/custom/type-test';
import { isMatcher, type Matcher } from '../../src/matcher/matcher';

/** The type that these matchers judge. */
export const A_MATCHER = namedType<Matcher>('a matcher', isMatcher);

export function verdictInWords(matcher: Matcher, rejection: (() => string) | undefined): Phrase {
  return rejection
    ? phrase`rejected it, saying ${showActual(rejection())}`
    : phrase`matched it, as ${showExpected(matcher)}`;
}
