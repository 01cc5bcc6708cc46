import { nearest } from '../../description/findings/nearest';
import { type Report, WHOLLY_DIFFERENT } from '../../description/findings/report';
import { type Phrase, phrase } from '../../description/phrase';
import { onOneLine } from '../../description/printing/one-line';
import { brief, showActual, showExpected } from '../../description/printing/print';
import { plural } from '../../description/text';
import { isObjectLike, MISSING } from '../../value/read';
import { type Branch, type Difference, mismatchOf } from '../difference';
import type { Leftovers } from '../parts';
import { CANNOT_JUDGE } from '../verdict';
import { isRepeat } from './explain-item';
import type { Explainer, Visit } from './explainer';

/** How many leftovers are searched for the nearest to the first missing item. */
const MAX_CANDIDATES = 2000;
/** The nearest is sought for further missing items only while the total of tried leftovers stays within this. */
const MAX_TRIED = 1000;

export function* explainLeftovers(
  explainer: Explainer,
  branch: Branch,
  leftovers: Leftovers,
  report: Report,
): Generator<Visit> {
  const { comparison } = explainer;
  const { actual, expected, missing } = leftovers;
  const extra = new Set(leftovers.extra);
  const unpaired = new Set(extra);
  let tried = 0;
  const lack = (wanted: unknown): Phrase => {
    const countIn = (list: readonly unknown[]): number =>
      list.filter((item) => !comparison.tryInBranch(branch, item, wanted)).length;
    const had = countIn(actual.filter((_, index) => !unpaired.has(index)));
    if (had === 0) return phrase`had no item matching ${showExpected(wanted)}`;
    const holdsMatcher = (item: unknown): boolean =>
      isObjectLike(item) && comparison.matchers.findIn(item).length > 0;
    const needed = countIn(
      expected.filter((item) => item === wanted || !(holdsMatcher(wanted) || holdsMatcher(item))),
    );
    const shortage =
      needed > had ? `${needed} were wanted` : `${had > 1 ? 'each' : 'it'} was needed for another`;
    return phrase`had ${plural(had, 'item')} matching ${showExpected(wanted)}, but ${shortage}`;
  };
  const beside = (index: number, difference: Difference): Visit => [
    difference,
    report
      .under(
        () =>
          phrase`${lack(difference.expected)}; the nearest is ${report.nameOfItem(index)} ${onOneLine(showActual(actual[index]))}`,
      )
      .at(index),
  ];

  comparison.finish(branch);
  for (const [index, difference] of branch.found ?? []) {
    if (!comparison.isReported(difference)) yield beside(branch.parts.step(index) as number, difference);
  }
  for (const index of missing) {
    const candidates: [number, Difference][] = [];
    // A search of only some of the leftovers would show a wrong nearest, so only the first may be cut short.
    const searches = (tried === 0 || tried + extra.size <= MAX_TRIED) && explainer.maySearch(report);
    if (searches) tried += extra.size;
    for (const candidate of searches ? extra : []) {
      const difference = comparison.tryInBranch(branch, actual[candidate], expected[index]);
      if (difference && candidates.push([candidate, difference]) >= MAX_CANDIDATES) break;
    }
    const best = nearest(candidates, ([, difference], at) => explainer.run([[difference, at]]));
    if (best && isWorthShowing(best[0][1], best[1])) {
      extra.delete(best[0][0]);
      yield beside(...best[0]);
    } else {
      // A missing item has no place of its own, so an editor's diff shows it last.
      report.compared?.noteDifference(
        { parent: report.place.path, step: Infinity },
        MISSING,
        expected[index],
      );
      report.add(() => lack(expected[index]), report.place.path ? 1 : 1 / WHOLLY_DIFFERENT);
    }
  }
  for (const index of extra) {
    yield [mismatchOf(actual[index], MISSING), report.at(index)];
    report.at(index).addContext(() => {
      const twin = actual
        .slice(0, MAX_TRIED)
        .findIndex((item, at) => !unpaired.has(at) && isRepeat(comparison, actual[index], item));
      return twin < 0 ? undefined : `the same as ${report.nameOfItem(twin)}, so it is a repeat`;
    }, true);
  }
}

/** For two numbers or two unrelated strings, listing the leftovers of each side is enough, unless they look alike. */
function isWorthShowing({ actual, expected, verdict }: Difference, distance: number): boolean {
  if (isObjectLike(expected) || verdict === CANNOT_JUDGE || distance < WHOLLY_DIFFERENT / 2) return true;
  const [one, other] = [brief(actual), brief(expected)];
  return one === other || (one.length === other.length && /[^ -~]/.test(one + other));
}
