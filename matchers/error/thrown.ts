import { derivedStep } from '../../src/description/findings/path';
import { Report } from '../../src/description/findings/report';
import { type Phrase, phrase } from '../../src/description/phrase';
import { SHORT_TEXT_LENGTH } from '../../src/description/printing/contrast';
import { showActual } from '../../src/description/printing/print';
import { typeName } from '../../src/description/printing/type-name';
import { MATCH } from '../../src/equality/verdict';
import { type Evaluation, evaluationOf, explain, explainPart } from '../../src/matcher/judging/evaluate';
import { blaming, type Outcome, saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { MatchContext } from '../../src/matcher/protocol';
import { isObjectLike, read } from '../../src/value/read';

/**
 * Matches an error that was thrown, or a promise's reason. `name` is its step in a path, and `verb` starts the heading
 * that shows it whole. Without a matcher, any error matches.
 */
export function judgeThrown(
  name: string,
  verb: string,
  error: unknown,
  matcher?: Matcher,
  context?: MatchContext,
): Outcome {
  const whole = (): Phrase => phrase`${verb} ${showActual(error)}`;
  if (!matcher) return blaming(error, saying(MATCH, whole));
  const part = evaluationOf(matcher, error, derivedStep(name), context);
  const heading = (): Phrase => (repeatsLongMessage(part) ? `${verb} ${typeName(error)}` : whole());
  return blaming(error, {
    verdict: part.outcome.verdict,
    explain: (report) =>
      part.outcome.explain ? explainPart(part, report.under(heading)) : report.found(heading),
  });
}

/** Whether the explanation starts with the error's long message, which the heading then need not show. */
function repeatsLongMessage(part: Evaluation): boolean {
  const message = isObjectLike(part.actual) && read(part.actual, 'message');
  if (typeof message !== 'string' || message.length <= SHORT_TEXT_LENGTH) return false;
  return Report.collect(1, (report) => explain(part, report)).children.at(0)?.path === '.message';
}
