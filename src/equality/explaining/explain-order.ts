// Two lists that have the same items in another order. They differ field by field, which hides that nothing else is wrong.
import type { Report } from '../../description/findings/report';
import { group, type Phrase, phrase } from '../../description/phrase';
import { summaryOfList } from '../../description/printing/summary';
import { settings } from '../../description/settings';
import { plural } from '../../description/text';
import { call } from '../../shared/call';
import { isArray, readItem } from '../../value/read';
import { brandOf } from '../../value/type-of';
import type { Branch } from '../difference';
import { Comparison } from '../walking/comparison';
import { indexes } from './align';
import type { Explainer } from './explainer';
import { type Move, movesFor } from './moves';

/** The longest list that is paired. A matcher is tried on every item that is out of place, so there may be fewer of those. */
const MAX_PAIRED = 10_000;
const MAX_PAIRED_WITH_MATCHERS = 200;
/** The longest list that gets the hint. */
const MAX_FOR_HINT = 100;

/** Names the moves, if two lists of one length differ only in their order. It says whether they do. */
export function explainOrder(explainer: Explainer, branch: Branch, report: Report): boolean {
  const targets = isArray(branch.actual) ? targetsOf(explainer, branch) : undefined;
  if (!targets) return false;
  report.add(() => {
    const moves = movesFor(targets);
    const words = moves.slice(0, settings.maxDifferences).map((move) => moveInWords(move, report));
    if (moves.length > words.length) words.push(`… and ${plural(moves.length - words.length, 'more move')}`);
    const isReversed = targets.length > 2 && targets.every((to, from) => to + from === targets.length - 1);
    const list = words.length === 1 ? phrase` ${words[0]}` : group(words.map((line) => phrase`\n  ${line}`));
    return phrase`had the same items in another order${isReversed ? ', which is the reverse' : ''}:${list}`;
  });
  report.addContext(() => summaryOfList(branch.actual));
  return true;
}

function moveInWords({ from, to, isSwap }: Move, report: Report): Phrase {
  const [found, wanted] = [
    group([report.nameOfItem(from)], 'actual'),
    group([report.nameOfItem(to)], 'expected'),
  ];
  return isSwap ? phrase`${found} and ${wanted} are swapped` : phrase`${found} belongs at ${wanted}`;
}

/** The index at which each actual item belongs, if every one has an equal. An item that matches where it is stays there. */
function targetsOf(explainer: Explainer, branch: Branch): number[] | undefined {
  const { comparison } = explainer;
  const { parts } = branch;
  if (parts.count > MAX_PAIRED) return undefined;
  comparison.finish(branch);
  const misplaced = [...(branch.found?.keys() ?? [])];
  if (misplaced.length < 2 || explainer.pairingsLeft-- <= 0) return undefined;
  const actual = misplaced.map((index) => parts.actual(index));
  const expected = misplaced.map((index) => parts.expected(index));
  if (misplaced.length > MAX_PAIRED_WITH_MATCHERS && comparison.matchers.findIn(expected).length > 0) {
    return undefined;
  }
  // A matcher may throw on an item that was not meant for it. So this has a comparison of its own, and the error is dropped.
  const pairing = call(() =>
    new Comparison(comparison.settings, comparison.matchers.context).pairUp(actual, expected, branch.scope),
  );
  const partners = pairing.threw ? undefined : pairing.value;
  if (!partners) return undefined;
  const targets = indexes(0, parts.count);
  misplaced.forEach((index, turn) => (targets[index] = misplaced[partners[turn]]));
  return targets;
}

/** `describeMismatch` lists the fields, and has a hint after them. */
export function hintAtOrder(explainer: Explainer, { actual, expected }: Branch, report: Report): void {
  const { comparison } = explainer;
  const isListOfRecords =
    isArray(actual) &&
    isArray(expected) &&
    expected.length >= 2 &&
    expected.length <= MAX_FOR_HINT &&
    brandOf(readItem(expected, 0)) === 'Object';
  if (!isListOfRecords || comparison.settings.isByData || !report.hasRoom) return;
  if (comparison.matchers.findIn(expected).length > 0 || !explainer.maySearch(report)) return;
  if (new Comparison(comparison.settings).runInAnyOrder(actual, expected)) return;
  report.hint('the same items are there, in another order.', 'mismatch too');
}
