import { nearest } from '../description/nearest';
import { brief, print } from '../description/print';
import { type Report, WHOLLY_DIFFERENT } from '../description/report';
import { attempt, isObjectLike, isThrown, MISSING } from '../value/read';
import { align } from './align';
import type { Comparison } from './comparison';
import { type Branch, type Difference, type Leaf, type Leftovers, unlike } from './difference';
import { explainLeaf } from './explain-leaf';
import { CANNOT_JUDGE } from './verdict';

/** A difference to explain next, and where. */
type Visit = readonly [difference: Difference, report: Report, missing?: () => string | undefined];

/** How many leftovers are searched for the nearest to a missing item. */
const MAX_CANDIDATES = 2000;

/** Reports every difference under the one that a comparison found, however deep. */
export function explainDifference(comparison: Comparison, root: Difference, report: Report): void {
  comparison.explaining((settle) => {
    const stack: Iterator<Visit, unknown>[] = [[[root, report] as const].values()];
    while (stack.length > 0) {
      const next = stack[stack.length - 1].next();
      if (next.done) {
        stack.pop();
        continue;
      }
      const [difference, at, missing] = next.value;
      if (!difference.parts) {
        const { actual, expected, outcome, cause } = difference;
        if (outcome) comparison.rules.explain(expected as object, actual, outcome, at);
        else if (cause === 'equals' && at.hasRoom) stack.push(inFields(comparison, difference, at));
        else explainLeaf(difference, at, missing);
      } else if (settle(difference)) {
        const { lengths, leftovers } = difference.parts;
        if (lengths) stack.push(inSequence(comparison, difference, lengths, at));
        else if (leftovers) stack.push(inAnyOrder(comparison, difference, leftovers, at));
        else stack.push(inParts(comparison, difference, at));
      }
    }
  });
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
  // A difference in an own field would show again in each getter that is worked out from it.
  const own = parts.firstDerived ?? 0;
  comparison.finish(branch, own);
  const end = [...(branch.found?.keys() ?? [])].some((index) => index < own) ? own : parts.count;
  comparison.finish(branch, end);
  for (const [index, difference] of branch.found ?? []) {
    const step = parts.step(index);
    yield [difference, step === undefined ? report : report.at(step), () => parts.missing?.(index)];
  }
}

function* inSequence(
  comparison: Comparison,
  branch: Branch,
  [length, expectedLength]: readonly [number, number],
  report: Report,
): Generator<Visit> {
  const { parts } = branch;
  const between = (one: number, other: number): Difference | undefined => {
    if (one === other && one <= branch.next) {
      comparison.finish(branch, one + 1);
      return branch.found?.get(one);
    }
    return comparison.attemptIn(branch, parts.actual(one), parts.expected(other));
  };
  let hunks = align(length, expectedLength, (one, other) => !between(one, other));
  if (length === expectedLength && hunks.some((hunk) => hunk[1] !== hunk[3])) {
    // Items that changed in place can look like insertions and removals. Take the shorter account.
    comparison.finish(branch);
    const edits = hunks.reduce((sum, hunk) => sum + Math.max(hunk[1], hunk[3]), 0);
    if ((branch.found?.size ?? 0) <= edits) hunks = [[0, length, 0, length]];
  }
  for (const [start, added, expectedStart, removed] of hunks) {
    for (let offset = 0; offset < Math.max(added, removed); offset++) {
      const [one, other] = [start + offset, expectedStart + offset];
      if (offset >= added) report.at(other).add(() => `${print(parts.expected(other))} was missing`);
      else {
        const difference = offset < removed ? between(one, other) : unlike(parts.actual(one), MISSING);
        if (difference) yield [difference, report.at(one)];
      }
    }
  }
}

function* inAnyOrder(
  comparison: Comparison,
  branch: Branch,
  leftovers: Leftovers,
  report: Report,
): Generator<Visit> {
  const { actual, expected, missing } = leftovers;
  const extra = new Set(leftovers.extra);
  const lack = (wanted: unknown): string => `had no item matching ${brief(wanted)}`;
  const beside = (index: number, difference: Difference): Visit => [
    difference,
    report
      .under(() => `${lack(difference.expected)}; the nearest is [${index}] ${brief(actual[index])}`)
      .at(index),
  ];

  comparison.finish(branch);
  for (const [index, difference] of branch.found ?? [])
    yield beside(branch.parts.step(index) as number, difference);
  for (const index of missing) {
    const candidates: [number, Difference][] = [];
    for (const candidate of report.hasRoom ? extra : []) {
      const difference = comparison.attemptIn(branch, actual[candidate], expected[index]);
      if (difference && candidates.push([candidate, difference]) >= MAX_CANDIDATES) break;
    }
    // With one candidate there is nothing to choose, and scoring it would repeat the work at every level.
    const only =
      candidates.length === 1 && candidates[0][1].parts ? ([candidates[0], 0] as const) : undefined;
    const best =
      only ?? nearest(candidates, ([, difference], at) => explainDifference(comparison, difference, at));
    if (best && isWorthShowing(best[0][1], best[1])) {
      extra.delete(best[0][0]);
      yield beside(...best[0]);
    } else report.add(() => lack(expected[index]), report.place.path ? 1 : 1 / WHOLLY_DIFFERENT);
  }
  for (const index of extra) yield [unlike(actual[index], MISSING), report.at(index)];
}

/** For two plain numbers, or unrelated strings, the leftovers on each side say it all. */
function isWorthShowing(difference: Difference, distance: number): boolean {
  return (
    isObjectLike(difference.expected) ||
    difference.verdict === CANNOT_JUDGE ||
    distance < WHOLLY_DIFFERENT / 2
  );
}
