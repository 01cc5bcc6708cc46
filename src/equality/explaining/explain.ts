import { stepAmong } from '../../description/findings/long-keys';
import { derivedStep, type Step } from '../../description/findings/path';
import type { Report } from '../../description/findings/report';
import { phrase } from '../../description/phrase';
import { print, showActual } from '../../description/printing/print';
import { summaryWithKey } from '../../description/printing/summary';
import { settings } from '../../description/settings';
import { attempt, isKey, isThrown, MISSING } from '../../value/read';
import type { Branch, Difference, Leaf } from '../difference';
import { MISMATCH } from '../verdict';
import type { Comparison } from '../walking/comparison';
import { indexes } from './align';
import { hintAtEnvelope } from './envelope';
import { explainLeaf } from './explain-leaf';
import { explainSequence } from './explain-sequence';
import { explainLeftovers } from './explain-unordered';
import type { Explainer, Visit } from './explainer';
import { differenceInJson } from './json-text';

/** Reports every difference under the one that a comparison found, however deep. */
export function explainDifference(comparison: Comparison, root: Difference, report: Report): void {
  const isShown = report.hasRoom;
  let searches = 2 * settings.maxDifferences;
  const explainer: Explainer = {
    comparison,
    failedShifts: 0,
    pairingsLeft: searches,
    maySearch: (at) => at.hasRoom && searches-- > 0,
    run: (visits) =>
      comparison.explainOnce((claim) => {
        const stack = [visits[Symbol.iterator]()];
        while (stack.length > 0 && !report.exhausted) {
          const next = stack[stack.length - 1].next();
          const inner = next.done ? void stack.pop() : visit(explainer, next.value, claim);
          if (inner) stack.push(inner);
        }
      }),
  };
  explainer.run([[root, report]]);
  if (isShown && root.verdict === MISMATCH) {
    hintAtEnvelope(root.actual, (part) => !comparison.run(part, root.expected), report);
  }
}

/** Explains a leaf. For a branch, it gives the differences inside, which are explained next. */
function visit(
  explainer: Explainer,
  [difference, report, missing]: Visit,
  claim: (branch: Branch) => boolean,
): Iterator<Visit> | undefined {
  const { comparison } = explainer;
  if (difference.parts) {
    if (!claim(difference)) return undefined;
    const pattern = comparison.settings.allowsMoreKeys ? difference.expected : undefined;
    report.compared?.noteObject(report.place.path, difference.actual, pattern);
    const { lengths, leftovers } = difference.parts;
    if (lengths) return explainSequence(explainer, difference, lengths, report);
    return leftovers
      ? explainLeftovers(explainer, difference, leftovers, report)
      : explainParts(comparison, difference, report);
  }
  const { actual, expected, outcome, cause } = difference;
  const jsonDifference = differenceInJson(comparison, difference, report);
  if (jsonDifference) return [[jsonDifference, report.at(derivedStep('parsed'))] as const].values();
  report.compared?.noteDifference(report.place.path, actual, expected);
  if (cause === 'equalsMethod' && report.hasRoom) return explainByFields(comparison, difference, report);
  if (outcome) {
    comparison.settings.matchers.explain(
      expected as object,
      actual,
      outcome,
      report.with({ skipsDiff: true }),
    );
  } else explainLeaf(difference, report, missing);
  return undefined;
}

/** If `equals` rejects two values that print alike, their fields may show why. */
function* explainByFields(comparison: Comparison, leaf: Leaf, report: Report): Generator<Visit> {
  const { actual, expected } = leaf;
  const copies =
    print(actual) === print(expected) &&
    attempt(() => comparison.run({ ...(actual as object) }, { ...(expected as object) }));
  if (!copies || isThrown(copies)) explainLeaf(leaf, report);
  else {
    yield [
      copies,
      report
        .under(() => phrase`was ${showActual(actual)}, whose equals method says that they differ`)
        .with({ skipsDiff: true }),
    ];
  }
}

/** How many keys are searched for one that looks like a long key. */
const MAX_KEYS = 10_000;

function* explainParts(comparison: Comparison, branch: Branch, report: Report): Generator<Visit> {
  const { parts } = branch;
  const allSteps = (): Step[] =>
    indexes(0, Math.min(parts.count, MAX_KEYS)).flatMap((index) => parts.step(index) ?? []);
  let firstDifference = Infinity;
  for (let index = 0; index < parts.count; index++) {
    // A difference in a field would be repeated by each getter that reads the field.
    if (index >= branch.next && firstDifference < (parts.sourcesOf?.(index) ?? 0)) return;
    comparison.finish(branch, index + 1);
    const difference = branch.found?.get(index);
    if (!difference) continue;
    firstDifference = Math.min(firstDifference, index);
    const step = parts.step(index);
    const at = step === undefined ? report : report.at(report.hasRoom ? stepAmong(step, allSteps) : step);
    yield [difference, at, () => parts.missing?.(index)];
    if (difference.expected === MISSING && isKey(step)) {
      report.addContext(() => summaryWithKey(branch.actual, step));
    }
  }
}
