import { settings } from '../../description/settings';
import { type ComparisonContext, MAX_KEPT_OUTCOMES, scopeAt } from '../context';
import type { Parts } from '../parts';
import type { PathsAhead } from '../paths-ahead';
import { CANNOT_JUDGE, MATCH, MISMATCH, type Verdict } from '../verdict';
import { likelyPartners } from './likely-partners';
import { Matching, MAX_UNHASHED, tooManyToPair } from './matching';
import { partition } from './partition';

/** Indexes into the actual list, and indexes into the expected list. */
export type Group = readonly [actuals: number[], expecteds: number[]];

/**
 * Pairs the items of two collections one to one. Two items that can only go with each other become a part, which
 * is then compared like any other part. That way, nested collections need no recursion.
 */
export function anyOrderParts(
  actual: readonly unknown[],
  expected: readonly unknown[],
  context: ComparisonContext,
  pathsAhead: PathsAhead | undefined,
): Parts {
  const { groups, needFullSearch, mayBeClose } = partition(
    actual.concat(expected),
    context.settings,
    2,
    pathsAhead,
  );
  const needsFullSearch = needFullSearch.size > 0;
  const keepsOutcomes = actual.length * expected.length <= MAX_KEPT_OUTCOMES;
  let metUnjudged = false as boolean;
  const matching = new Matching(actual.length, expected.length, (one, other) => {
    if (!needsFullSearch && !mayBeClose(one, actual.length + other)) return MISMATCH;
    const verdict = context.trial(actual[one], expected[other], pathsAhead, keepsOutcomes);
    metUnjudged ||= verdict === CANNOT_JUDGE;
    return verdict;
  });

  const joinLikelyPartners = ([actuals, expecteds]: Group): void => {
    const free: Group = [
      actuals.filter((index) => matching.ofActual[index] < 0),
      expecteds.filter((index) => matching.ofExpected[index] < 0),
    ];
    for (const pair of likelyPartners(actual, expected, free, context.settings, pathsAhead)) {
      matching.joinIfEqual(...pair);
    }
  };

  let hasGivenUp = false as boolean;
  const pairTheRest = (group: Group, decidesAlone: boolean): void => {
    if (!matching.haveNoPartners(...group, 2 * settings.maxDifferences)) matching.extend(...group, MATCH);
    else hasGivenUp ||= decidesAlone;
  };

  const forcedPairs: number[] = [];
  let searchedGroups: Group[] = [];
  const withoutPartner = new Set<number>();
  for (const indexes of groups) {
    const group = splitBySide(indexes, actual.length);
    const [actuals, expecteds] = group;
    if (!needsFullSearch && actuals.length === 1 && expecteds.length === 1) {
      matching.join(actuals[0], expecteds[0]);
      if (actual[actuals[0]] !== expected[expecteds[0]]) forcedPairs.push(actuals[0]);
    } else if (actuals.length > 0 && expecteds.length > 0) {
      joinIdentical(actual, expected, group, matching);
      joinLikelyPartners(group);
      pairTheRest(group, !needsFullSearch);
      searchedGroups.push(group);
    } else if (needsFullSearch) for (const index of expecteds) withoutPartner.add(index);
  }

  if (needsFullSearch) {
    // A plain expected value with no likely equal cannot match any other plain value, so it need not be tried.
    const areActualsPlain = ![...needFullSearch].some((index) => index < actual.length);
    const cannotMatchAny = (index: number): boolean =>
      areActualsPlain && withoutPartner.has(index) && !needFullSearch.has(actual.length + index);
    const expecteds = [...expected.keys()].filter((index) => !cannotMatchAny(index));
    searchedGroups = [[[...actual.keys()], expecteds]];
    joinLikelyPartners(searchedGroups[0]);
    if (expecteds.filter((index) => matching.ofExpected[index] < 0).length > MAX_UNHASHED) {
      throw tooManyToPair();
    }
    pairTheRest(searchedGroups[0], true);
  }

  const [extra, missing] = [unpaired(matching.ofActual), unpaired(matching.ofExpected)];
  let ceiling: Verdict = extra.length + missing.length === 0 ? MATCH : MISMATCH;
  if (ceiling === MISMATCH && metUnjudged && !hasGivenUp && actual.length === expected.length) {
    for (const group of searchedGroups) matching.extend(...group, CANNOT_JUDGE);
    if (!matching.ofExpected.includes(-1)) ceiling = CANNOT_JUDGE;
  }
  const itemScope = scopeAt(context.scope, pathsAhead);
  return {
    count: forcedPairs.length,
    actual: (index) => actual[forcedPairs[index]],
    expected: (index) => expected[matching.ofActual[forcedPairs[index]]],
    step: (index) => forcedPairs[index],
    scope: () => itemScope,
    ceiling,
    leftovers: { actual, expected, extra, missing, partners: matching.ofActual },
  };
}

/** Takes indexes into the actual list followed by the expected list, and gives the indexes into each of the two. */
export function splitBySide(indexes: readonly number[], actualCount: number): Group {
  const group: Group = [[], []];
  for (const index of indexes) {
    if (index < actualCount) group[0].push(index);
    else group[1].push(index - actualCount);
  }
  return group;
}

/** Opaque values all hash alike. If the two sides hold the very same objects, this still pairs them in linear time. */
function joinIdentical(
  actual: readonly unknown[],
  expected: readonly unknown[],
  [actuals, expecteds]: Group,
  matching: Matching,
): void {
  const indexOfValue = new Map(actuals.map((index) => [actual[index], index]));
  for (const index of expecteds) {
    const partner = indexOfValue.get(expected[index]);
    if (partner !== undefined && matching.ofActual[partner] < 0) matching.join(partner, index);
  }
}

function unpaired(partners: Int32Array): number[] {
  const indexes: number[] = [];
  partners.forEach((partner, index) => partner < 0 && indexes.push(index));
  return indexes;
}
