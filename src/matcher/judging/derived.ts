import { derivedStep } from '../../description/path';
import type { Text } from '../../description/report';
import type { Matcher } from '../matcher';
import { check, explainPart } from './evaluate';
import type { Outcome } from './outcome';

/** Matches a value that was worked out from the actual. Its path is `(name)`, under `heading` if there is one. */
export function derived(name: string, value: unknown, matcher: Matcher, heading?: Text): Outcome {
  const result = check(matcher, value, derivedStep(name));
  return {
    verdict: result.outcome.verdict,
    explain(report) {
      if (heading && !result.outcome.explain) report.found(heading);
      else explainPart(result, heading ? report.under(heading) : report);
    },
  };
}
