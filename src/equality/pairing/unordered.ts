import { entryStep } from '../../description/path';
import { missingKey } from '../../description/similar-key';
import { isObjectLike, MISSING } from '../../value/read';
import { MAX_KEPT, type Parts, type Referee, type Rules } from '../difference';
import type { Place } from '../lenient/place';
import { listedParts, type Pair } from '../parts';
import { CANNOT_JUDGE, MATCH, MISMATCH, type Verdict } from '../verdict';
import { Matching, MAX_UNHASHED, tooManyToPair } from './matching';
import { partition } from './partition';

type Group = readonly [actuals: number[], expecteds: number[]];

/**
 * Pairs members one to one. Two that can only go with each other become a part, to be compared like any
 * other, so that nested collections need no recursion.
 */
export function memberParts(
  actual: readonly unknown[],
  expected: readonly unknown[],
  referee: Referee,
  place?: Place,
): Parts {
  const { groups, wild, wildOnes } = partition(actual.concat(expected), referee.rules, 2, place);
  // A plain value with no likely equal can pair with nothing, so it need not be tried against all.
  const hopeless = new Set<number>();
  const areActualsPlain = ![...wildOnes].some((index) => index < actual.length);
  const few = actual.length * expected.length <= MAX_KEPT;
  let doubted = false;
  const matching = new Matching(actual.length, expected.length, (one, other) => {
    const verdict = referee.trial(actual[one], expected[other], few, place);
    doubted ||= verdict === CANNOT_JUDGE;
    return verdict;
  });
  const forced: number[] = [];
  const open: Group[] = [];
  for (const indexes of groups) {
    const group = bySide(indexes, actual.length);
    if (!wild && group[0].length === 1 && group[1].length === 1) {
      const [one, other] = [group[0][0], group[1][0]];
      matching.join(one, other);
      if (actual[one] !== expected[other]) forced.push(one);
    } else if (group[0].length > 0 && group[1].length > 0) {
      for (const exact of exactGroups(actual, expected, group, referee.rules, place)) {
        matching.extend(...exact, MATCH);
      }
      joinIdentical(actual, expected, group, matching);
      matching.extend(...group, MATCH);
      open.push(group);
    } else if (wild && areActualsPlain) {
      for (const index of group[1]) if (!wildOnes.has(index + actual.length)) hopeless.add(index);
    }
  }
  const everything: Group = wild
    ? [[...actual.keys()], [...expected.keys()].filter((index) => !hopeless.has(index))]
    : [[], []];
  if (wild) {
    if (unpaired(matching.ofExpected).length - hopeless.size > MAX_UNHASHED) throw tooManyToPair();
    matching.extend(...everything, MATCH);
  }

  const [extra, missing] = [unpaired(matching.ofActual), unpaired(matching.ofExpected)];
  let ceiling: Verdict = extra.length + missing.length === 0 ? MATCH : MISMATCH;
  if (ceiling === MISMATCH && (doubted as boolean) && actual.length === expected.length) {
    for (const group of wild ? [everything] : open) matching.extend(...group, CANNOT_JUDGE);
    if (!matching.ofExpected.includes(-1)) ceiling = CANNOT_JUDGE;
  }
  return {
    count: forced.length,
    step: (index) => forced[index],
    actual: (index) => actual[forced[index]],
    expected: (index) => expected[matching.ofActual[forced[index]]],
    ceiling,
    leftovers: { actual, expected, extra, missing, place },
  };
}

/** Pairs entries by key where the keys settle it, and as members of the form `[key, value]` where they do not. */
export function entryParts(
  actual: ReadonlyMap<unknown, unknown>,
  expected: ReadonlyMap<unknown, unknown>,
  referee: Referee,
  place?: Place,
): Parts {
  const expectedKeys = [...expected.keys()];
  if (!expectedKeys.some(isObjectLike)) {
    const keys = expectedKeys.concat([...actual.keys()].filter((key) => !expected.has(key)));
    return {
      count: keys.length,
      step: (index) => entryStep(keys[index]),
      key: (index) => keys[index],
      actual: (index) => (actual.has(keys[index]) ? actual.get(keys[index]) : MISSING),
      expected: (index) => (index < expectedKeys.length ? expected.get(keys[index]) : MISSING),
      missing: (index) => missingKey(actual.keys(), keys[index]),
    };
  }
  const [ones, others] = [[...actual], [...expected]];
  const keys = partition([...actual.keys(), ...expectedKeys], referee.rules, 2, place);
  const groups = Array.from(keys.groups, (group) => bySide(group, ones.length));
  if (keys.wild || groups.some((group) => group[0].length > 1 || group[1].length > 1)) {
    return memberParts(ones, others, referee, place?.asEntry());
  }
  return listedParts(
    groups.flatMap(([[at], [expectedAt]]): Pair[] => {
      const [one, other] = [ones[at], others[expectedAt]] as ([unknown, unknown] | undefined)[];
      const value: Pair = [
        entryStep((one ?? other)?.[0]),
        one ? one[1] : MISSING,
        other ? other[1] : MISSING,
      ];
      return one && other ? [[() => `.keys()[${at}]`, one[0], other[0]], value] : [value];
    }),
  );
}

/** With a tolerance no number is hashed, so a large group is first paired among those whose numbers are the same. */
function exactGroups(
  actual: readonly unknown[],
  expected: readonly unknown[],
  [actuals, expecteds]: Group,
  rules: Rules,
  place: Place | undefined,
): Group[] {
  if (!rules.leniency?.isClose || actuals.length < 10) return [];
  const values = actuals.map((index) => actual[index]).concat(expecteds.map((index) => expected[index]));
  const exactly = { ...rules, leniency: { ...rules.leniency, isClose: undefined } };
  return Array.from(partition(values, exactly, 2, place).groups, (indexes): Group => {
    const [ones, others] = bySide(indexes, actuals.length);
    return [ones.map((index) => actuals[index]), others.map((index) => expecteds[index])];
  });
}

/** Divides a group of indexes into both lists, one after the other, into an index list for each. */
function bySide(group: readonly number[], actualCount: number): Group {
  const sides: Group = [[], []];
  for (const index of group) {
    if (index < actualCount) sides[0].push(index);
    else sides[1].push(index - actualCount);
  }
  return sides;
}

/** Values that hash alike only because they hide their content are still paired in linear time if they are the same. */
function joinIdentical(
  actual: readonly unknown[],
  expected: readonly unknown[],
  [actuals, expecteds]: Group,
  matching: Matching,
): void {
  const places = new Map(actuals.map((index) => [actual[index], index]));
  for (const index of expecteds) {
    const place = places.get(expected[index]);
    if (place !== undefined && matching.ofActual[place] < 0 && matching.ofExpected[index] < 0) {
      matching.join(place, index);
    }
  }
}

function unpaired(partners: Int32Array): number[] {
  const indexes: number[] = [];
  partners.forEach((partner, index) => partner < 0 && indexes.push(index));
  return indexes;
}
