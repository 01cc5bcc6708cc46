import { type LazyPhrase, type Phrase, phrase } from '../../src/description/phrase';
import { around } from '../../src/description/printing/contrast';
import { showActual } from '../../src/description/printing/print';
import { MATCH } from '../../src/equality/verdict';
import { builtIn } from '../../src/matcher/judging/built-in';
import { type Outcome, wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { MatchContext } from '../../src/matcher/protocol';
import { adviceOnColors } from '../../src/shared/color-codes';
import { withHint } from '../../src/shared/hints';

/** A matcher of strings, which cannot judge any other value. */
export function textMatcher(
  text: LazyPhrase,
  judge: (actual: string, context?: MatchContext) => Outcome,
): Matcher<string> {
  const matcher = builtIn<string, unknown>(text, (actual, context) =>
    typeof actual === 'string' ? judge(actual, context) : wrongType(actual, 'a string', 'isString()'),
  );
  return withHint(matcher, (actual) => adviceOnColors(actual, (plain) => judge(plain).verdict === MATCH));
}

/** Makes the case of a text uniform. It ends in upper case, where the final sigma and ß have no form of their own. */
export function foldCase(text: string): string {
  return text.toLowerCase().toUpperCase();
}

/** The words for a match at an index. They are shown under `not`. */
export function foundAt(actual: string, index: number): Phrase {
  // In a long text, an index alone is hard to find.
  const excerpt = actual.length > 80 ? phrase`, at ${showActual(actual.slice(index, index + 30))}` : '';
  return phrase`was ${around(actual, index)} (found at index ${index}${excerpt})`;
}
