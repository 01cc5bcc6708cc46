import { derivedStep } from '../../description/path';
import type { Text } from '../../description/report';
import type { Matcher } from '../matcher';
import { byPart, check, type Evaluation, explainPart } from './evaluate';
import type { Outcome } from './outcome';

/** Matches a value that was worked out from the actual. Its path is `(name)`. */
export function derived(name: string, value: unknown, matcher: Matcher): Outcome {
  return byPart(check(matcher, value, derivedStep(name)));
}

/** The outcome of a part, told under a heading, or by the heading alone if the part has no more to say. */
export function underHeading(part: Evaluation, heading: Text): Outcome {
  return {
    verdict: part.outcome.verdict,
    explain: (report) =>
      part.outcome.explain ? explainPart(part, report.under(heading)) : report.found(heading),
  };
}
