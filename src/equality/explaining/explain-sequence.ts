import { tryGist } from '../../description/findings/gist';
import { nearest } from '../../description/findings/nearest';
import { derivedStep } from '../../description/findings/path';
import type { Report } from '../../description/findings/report';
import { summaryOfList } from '../../description/printing/summary';
import { printableTextOf } from '../../value/bytes-as-text';
import type { Sequence } from '../../value/contents';
import { contentsOf } from '../../value/handlers';
import { isArray, isSame } from '../../value/read';
import type { Branch, Difference } from '../difference';
import type { Comparison } from '../walking/comparison';
import { align, type Hunk } from './align';
import { explainExtraItem, explainMissingItem, neighboursOf } from './explain-item';
import { explainOrder, hintAtOrder } from './explain-order';
import { explainText } from './explain-text';
import type { Explainer, Visit } from './explainer';

/** How many items of a stretch are tried against each other to see which were changed and which inserted. */
const MAX_SHIFTED = 8;
/** If differences are only counted, as in the search for the nearest item, a rough alignment is enough. */
const MAX_ROUGH_EDITS = 4;
/** A rough alignment must also do after this many failed tries. In a graph, one difference can make every list differ. */
const MAX_FAILED_SHIFTS = 50_000;
const MANY_ITEMS = 10_000;

/** For two long typed arrays, a test of two items that is many times as fast as comparing them by the rules. */
function quickTestFor({
  actual,
  expected,
  parts,
}: Branch): ((one: number, other: number) => boolean) | undefined {
  if (isArray(expected) || parts.count <= MANY_ITEMS) return undefined;
  const [items, expectedItems] = [actual, expected].map((list) => (contentsOf(list) as Sequence).items);
  return (one, other) => isSame(items[one], expectedItems[other]);
}

/** Compares two lists of bytes as text, if both are printable. A tolerance is about single bytes. */
function explainBytesAsText({ settings }: Comparison, { actual, expected }: Branch, report: Report): boolean {
  if (settings.tolerance || isArray(expected)) return false;
  const [text, expectedText] = [actual, expected].map(printableTextOf);
  if (text === undefined || expectedText === undefined || text === expectedText) return false;
  explainText(text, expectedText, report.at(derivedStep('as text')));
  return true;
}

export function* explainSequence(
  explainer: Explainer,
  branch: Branch,
  [length, expectedLength]: readonly [number, number],
  report: Report,
): Generator<Visit> {
  const { comparison } = explainer;
  if (tryGist(report, () => explainBytesAsText(comparison, branch, report))) return;
  const { parts } = branch;
  const areIdenticalAt = quickTestFor(branch);
  const between = (one: number, other: number): Difference | undefined => {
    if (areIdenticalAt?.(one, other)) return undefined;
    if (one !== other || one > branch.next) {
      return comparison.tryInBranch(branch, parts.actual(one), parts.expected(other), one);
    }
    comparison.finish(branch, one + 1);
    return branch.found?.get(one);
  };

  /** Pairs the items of a stretch in order, skipping the first `shift` items of its longer side. */
  function* inHunk(
    [start, added, expectedStart, removed]: Hunk,
    shift: number,
    at: Report,
  ): Generator<Visit> {
    const [fewer, more] = [Math.min(added, removed), Math.max(added, removed)];
    for (let offset = 0; offset < more && !at.exhausted; offset++) {
      const one = start + offset - (added < removed ? shift : 0);
      const other = expectedStart + offset - (added < removed ? 0 : shift);
      if (offset >= shift && offset - shift < fewer) {
        const difference = between(one, other);
        if (difference) yield [difference, at.atItem(one, difference.actual)];
        continue;
      }
      if (added < removed) explainMissingItem(branch, other, at);
      else explainExtraItem(comparison, branch, one, at);
      // The items without a partner come before the pairs, or after them. Each of those two runs gets its neighbours once.
      if (offset !== shift - 1 && offset !== more - 1) continue;
      const count = offset < shift ? shift : offset + 1 - shift - fewer;
      const run: Hunk =
        added < removed
          ? [offset < shift ? start : start + added, 0, other + 1 - count, count]
          : [one + 1 - count, count, other, 0];
      at.addContext(() => neighboursOf(branch, run, at));
    }
  }

  const areEqual = (one: number, other: number): boolean => {
    const difference = between(one, other);
    if (difference && one !== other) explainer.failedShifts++;
    return !difference;
  };
  const alignsFully = report.hasRoom && explainer.failedShifts < MAX_FAILED_SHIFTS;
  let hunks = align(length, expectedLength, areEqual, alignsFully ? undefined : MAX_ROUGH_EDITS);
  if (length === expectedLength && hunks.some((hunk) => hunk[1] !== hunk[3])) {
    // Items that changed in place can look like insertions and removals. Use whichever explanation is shorter.
    comparison.finish(branch);
    const edits = hunks.reduce((sum, hunk) => sum + Math.max(hunk[1], hunk[3]), 0);
    if ((branch.found?.size ?? 0) <= edits) hunks = [[0, length, 0, length]];
  }
  const isOneChange = hunks.length === 1 && hunks[0][1] === 1;
  if (length === expectedLength && !isOneChange) {
    if (tryGist(report, () => explainOrder(explainer, branch, report))) return;
    hintAtOrder(explainer, branch, report);
  }
  for (const hunk of hunks) {
    const [fewer, more] = [Math.min(hunk[1], hunk[3]), Math.max(hunk[1], hunk[3])];
    const uneven = fewer > 0 && fewer < more && more <= MAX_SHIFTED;
    const best =
      uneven &&
      explainer.maySearch(report) &&
      nearest(Array(more - fewer + 1).keys(), (shift, at) => explainer.run(inHunk(hunk, shift, at)));
    yield* inHunk(hunk, best ? best[0] : 0, report);
  }
  // Several changes in a short list, as after a wrong sort, make sense only beside the whole list.
  const isChangedInPlace = hunks.every(([, added, , removed]) => added === removed);
  if (isChangedInPlace && (branch.found?.size ?? 0) > 1) {
    report.addContext(() => summaryOfList(branch.actual));
  }
}
