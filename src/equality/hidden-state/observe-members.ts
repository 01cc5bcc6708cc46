import type { Fields } from '../../value/contents';
import { noteGettersRead } from '../../value/getters-read';
import { contentsOf } from '../../value/handlers';
import {
  conversionsOf,
  holdsNoData,
  mayHideState,
  planOf,
  publicKeysOf,
  readGetter,
  readMember,
} from '../../value/members';
import { privateMembersOf } from '../../value/private-members';
import { hasOwn, isSame, isThrown, read } from '../../value/read';
import { brandOf, typeOf } from '../../value/type-of';
import type { ComparisonContext } from '../context';
import { isSteady, readsHiddenState, revealsHiddenState } from './public-copy';

/** What one getter or conversion gave on each of the two instances. */
export interface Observation {
  readonly key: PropertyKey;
  readonly isGetter: boolean;
  readonly actual: unknown;
  readonly expected: unknown;
  /** Whether the member shows state that the fields do not hold. Finding that out calls the member again. */
  revealsState(): boolean;
  /** The same, without the check that the member gives a steady answer. */
  readsHiddenState(): boolean;
}

/** Calls the members that both instances have, and that may have something to add to their fields. */
export function observeMembers(actual: object, expected: object, context: ComparisonContext): Observation[] {
  const shared = (keysOf: (instance: object) => readonly PropertyKey[]): readonly PropertyKey[] => {
    const expectedKeys = keysOf(expected);
    return keysOf(actual).filter(
      (key) => expectedKeys.includes(key) && !(hasOwn(actual, key) && hasOwn(expected, key)),
    );
  };
  const getters = shared(gettersBesideFields);
  const conversions = brandOf(actual) === 'Error' ? [] : shared(conversionsOf);
  if (getters.length + conversions.length === 0) return [];
  const mayHide = mayHideState(actual) || mayHideState(expected);
  if (!mayHide && (context.settings.isByData || context.scope.isInsideGetter)) return [];

  if (mayHide && getters.length > 0) noteGettersRead(actual, expected);

  // The keys are listed first, because a getter may store its answer in a new field.
  const [actualKeys, expectedKeys] = [publicKeysOf(actual), publicKeysOf(expected)];
  return (mayHide ? [...getters, ...conversions] : getters).flatMap((key) =>
    observationOf(
      key,
      getters.includes(key),
      [actual, actualKeys, readMember(actual, key)],
      [expected, expectedKeys, readMember(expected, key)],
    ),
  );
}

/** What `observeDifferingMembers` needs to know about a class. */
export interface ObservedClass {
  readonly getters: readonly PropertyKey[];
  readonly hasPrivateMembers: boolean;
  /** The members that can add to the fields: the getters, and for a class with private members its conversions. */
  readonly members: readonly PropertyKey[];
}

export function observedClassOf(instance: object): ObservedClass {
  const { getters, members } = planOf(instance);
  const hasPrivateMembers = privateMembersOf(instance) !== 'none';
  return { getters, hasPrivateMembers, members: hasPrivateMembers ? members : getters };
}

/**
 * A quick `observeMembers`, for two instances of one class whose own properties are just the given fields. It gives only
 * the members whose answers differ, and for most instances it allocates nothing.
 */
export function observeDifferingMembers(
  actual: object,
  expected: object,
  keys: readonly PropertyKey[],
  { getters, members, hasPrivateMembers }: ObservedClass,
): readonly Observation[] {
  let differing = NO_OBSERVATIONS;
  if (hasPrivateMembers && getters.length > 0) noteGettersRead(actual, expected);
  for (let index = 0; index < members.length; index++) {
    const key = members[index];
    if (keys.includes(key)) continue;
    const isGetter = index < getters.length;
    const actualAnswer = isGetter ? readGetter(actual, key) : readMember(actual, key);
    const expectedAnswer = isGetter ? readGetter(expected, key) : readMember(expected, key);
    if (isSame(actualAnswer, expectedAnswer)) continue;
    differing = differing.concat(
      observationOf(key, isGetter, [actual, keys, actualAnswer], [expected, keys, expectedAnswer]),
    );
  }
  return differing;
}

const NO_OBSERVATIONS: readonly Observation[] = [];

/** One instance, the keys of its fields, and what a member gave. */
type Side = readonly [instance: object, fieldKeys: readonly PropertyKey[], answer: unknown];

/** The observation of one member, or none if its answers say nothing. */
function observationOf(
  key: PropertyKey,
  isGetter: boolean,
  [actual, actualKeys, actualAnswer]: Side,
  [expected, expectedKeys, expectedAnswer]: Side,
): Observation[] {
  const [one, other] = [withoutStackFrames(actualAnswer), withoutStackFrames(expectedAnswer)];
  const saysNothing =
    holdsNoData(one) && holdsNoData(other)
      ? isThrown(one) === isThrown(other)
      : (one === actual && other === expected) || (quotesStack(actual, one) && quotesStack(expected, other));
  if (saysNothing) return [];
  const holdsForEither = (test: typeof revealsHiddenState): boolean =>
    test(actual, actualKeys, key, actualAnswer) || test(expected, expectedKeys, key, expectedAnswer);
  const revealsState = (): boolean => holdsForEither(revealsHiddenState);
  return [
    {
      key,
      isGetter,
      actual: one,
      expected: other,
      revealsState,
      readsHiddenState: () => holdsForEither(readsHiddenState),
    },
  ];
}

/** What the getters and the steady conversions of one instance give. Equal instances without fields give equal answers. */
export function steadyAnswersOf(instance: object): [key: PropertyKey, answer: unknown, isGetter: boolean][] {
  const { getters, members } = planOf(instance);
  return members.flatMap((key) => {
    const answer = readMember(instance, key);
    const isGetter = getters.includes(key);
    const counts =
      !holdsNoData(answer) && answer !== instance && (isGetter || isSteady(instance, key, answer));
    return counts ? [[key, withoutStackFrames(answer), isGetter]] : [];
  });
}

/** An error's `name` and `message` are compared as fields, even if its class has getters for them. */
function gettersBesideFields(instance: object): readonly PropertyKey[] {
  const { brand, getters } = typeOf(instance);
  if (brand !== 'Error') return getters;
  const { keys } = contentsOf(instance) as Fields;
  return getters.filter((key) => key !== 'stack' && !keys.includes(key));
}

/** Whether a text, or a list of lines, has a `file:line:column` from the stack of an error. */
function quotesStack(error: object, answer: unknown): boolean {
  if (brandOf(error) !== 'Error') return false;
  const lines = [answer].flat().filter((line) => typeof line === 'string');
  const location = /[^\s(]{1,200}:\d+:\d+/.exec(lines.join(' '));
  return !!location && String(read(error, 'stack')).includes(location[0]);
}

/** Equal errors are made on different lines, so the frames in a text that quotes any error's stack do not count. */
function withoutStackFrames(answer: unknown): unknown {
  return typeof answer === 'string'
    ? answer.replace(/\n {4}at .*(:\d+:\d+\)?|\((<anonymous>|native|index \d+)\))$/gm, '')
    : answer;
}
