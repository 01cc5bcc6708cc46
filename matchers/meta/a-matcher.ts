import { isMatcher, type Matcher, namedType, print } from '../../src/toolkit';

/** The type that these matchers judge. */
export const A_MATCHER = namedType<Matcher>('a matcher', isMatcher);

export function verdictInWords(matcher: Matcher, rejection: (() => string) | undefined): string {
  return rejection ? `rejected it, saying ${print(rejection())}` : `matched it, as ${print(matcher)}`;
}
