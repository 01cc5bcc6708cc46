import { print } from '../../description/print';
import type { Report } from '../../description/report';
import { settings } from '../../description/settings';
import { attempt, isThrown } from '../../value/read';
import type { Comparison } from '../comparing/comparison';
import type { Branch, Difference, Leaf } from '../difference';
import { explainLeaf } from './explain-leaf';
import { inSequence } from './explain-sequence';
import { inAnyOrder } from './explain-unordered';
import type { Explainer, Visit } from './explainer';

/** Reports every difference under the one that a comparison found, however deep. */
export function explainDifference(comparison: Comparison, root: Difference, report: Report): void {
  let searches = 2 * settings.maxDifferences;
  const explainer: Explainer = {
    comparison,
    maySearch: (at) => at.hasRoom && searches-- > 0,
    run: (visits) =>
      comparison.explaining((settle) => {
        const stack = [visits[Symbol.iterator]()];
        while (stack.length > 0 && !report.exhausted) {
          const next = stack[stack.length - 1].next();
          const inner = next.done ? void stack.pop() : visit(explainer, next.value, settle);
          if (inner) stack.push(inner);
        }
      }),
  };
  explainer.run([[root, report]]);
}

/** Explains a leaf, or gives what is under a branch. */
function visit(
  explainer: Explainer,
  [difference, report, missing]: Visit,
  settle: (branch: Branch) => boolean,
): Iterator<Visit> | undefined {
  const { comparison } = explainer;
  if (difference.parts) {
    if (!settle(difference)) return undefined;
    const { lengths, leftovers } = difference.parts;
    if (lengths) return inSequence(explainer, difference, lengths, report);
    return leftovers
      ? inAnyOrder(explainer, difference, leftovers, report)
      : inParts(comparison, difference, report);
  }
  const { actual, expected, outcome, cause } = difference;
  if (cause === 'equals' && report.hasRoom) return inFields(comparison, difference, report);
  if (outcome) comparison.rules.explain(expected as object, actual, outcome, report);
  else explainLeaf(difference, report, missing);
  return undefined;
}

/** Where `equals` tells apart two values that print alike, their fields may show why. */
function* inFields(comparison: Comparison, leaf: Leaf, report: Report): Generator<Visit> {
  const { actual, expected } = leaf;
  const copies =
    print(actual) === print(expected) &&
    attempt(() => comparison.compare({ ...(actual as object) }, { ...(expected as object) }));
  if (!copies || isThrown(copies)) explainLeaf(leaf, report);
  else yield [copies, report.under(() => `was ${print(actual)}, whose equals method says that they differ`)];
}

function* inParts(comparison: Comparison, branch: Branch, report: Report): Generator<Visit> {
  const { parts } = branch;
  const own = parts.firstDerived ?? 0;
  for (let index = 0, end = parts.count; index < end; index++) {
    comparison.finish(branch, index + 1);
    const difference = branch.found?.get(index);
    if (!difference) continue;
    // A difference in an own field would show again in each getter that is worked out from it.
    if (index < own) end = Math.max(own, branch.next);
    const step = parts.step(index);
    yield [difference, step === undefined ? report : report.at(step), () => parts.missing?.(index)];
  }
}
