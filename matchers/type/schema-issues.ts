import type { StandardSchemaV1 } from '@standard-schema/spec';
import { entryStep } from '../../src/description/findings/path';
import type { Report } from '../../src/description/findings/report';
import { group, type Phrase, phrase } from '../../src/description/phrase';
import { showActual } from '../../src/description/printing/print';
import { escape } from '../../src/description/text';
import { MISMATCH } from '../../src/equality/verdict';
import type { Outcome } from '../../src/matcher/judging/outcome';
import { lookUp } from '../../src/value/probe';
import { isKey, isObjectLike, MISSING } from '../../src/value/read';
import { brandOf } from '../../src/value/type-of';

/** The mismatch for the issues that a schema found. Each is reported at its path, with the value that is there. */
export function schemaIssues(actual: unknown, issues: readonly StandardSchemaV1.Issue[]): Outcome {
  return {
    verdict: MISMATCH,
    explain: (report) => issues.forEach((issue) => explainIssue(actual, issue, report)),
  };
}

function explainIssue(actual: unknown, { path = [], message }: StandardSchemaV1.Issue, report: Report): void {
  let [value, at, hasLeftValue] = [actual, report, false];
  for (const segment of path) {
    const key = typeof segment === 'object' ? segment.key : segment;
    const entries = ['Map', 'Headers'].includes(brandOf(value) ?? '')
      ? (value as Map<unknown, unknown>)
      : undefined;
    // Valibot gives no key for an item of a Set.
    if (!entries && !isKey(key)) break;
    const isEntry = !!entries?.has(key);
    hasLeftValue ||= entries ? !isEntry : !isObjectLike(value);
    at = at.at(isEntry || !isKey(key) ? entryStep(key) : key);
    value = isEntry ? entries?.get(key) : hasLeftValue ? MISSING : lookUp(value, key);
  }
  // A path may lead through the result of a transform. The actual value then has nothing to show there.
  const isAbsent = !hasLeftValue && /undefined|required|missing|invalid key/i.test(message);
  const found = (): Phrase =>
    value !== MISSING ? phrase`was ${showActual(value)}: ` : isAbsent ? 'was missing: ' : '';
  at.add(() => group([found(), escape(message)]));
}
