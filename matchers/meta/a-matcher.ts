import { print } from '../../src/description/printing/print';
import { namedType } from '../../src/matcher/custom/type-test';
import { isMatcher, type Matcher } from '../../src/matcher/matcher';

/** The type that these matchers judge. */
export const A_MATCHER = namedType<Matcher>('a matcher', isMatcher);

export function verdictInWords(matcher: Matcher, rejection: (() => string) | undefined): string {
  return rejection ? `rejected it, saying ${print(rejection())}` : `matched it, as ${print(matcher)}`;
}
