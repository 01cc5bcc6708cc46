import type { Fields } from '../../value/contents';
import { contentsOf } from '../../value/handlers';
import {
  conversionsOf,
  holdsNoData,
  mayHideState,
  publicKeysOf,
  readByEquality,
  readMember,
} from '../../value/members';
import { hasOwn, isThrown, read } from '../../value/read';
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

  if (mayHide && getters.length > 0) readByEquality.add(actual).add(expected);

  // The keys are listed first, because a getter may store its answer in a new field.
  const [actualKeys, expectedKeys] = [publicKeysOf(actual), publicKeysOf(expected)];
  const observe = (key: PropertyKey): Observation => {
    const [actualAnswer, expectedAnswer] = [readMember(actual, key), readMember(expected, key)];
    const holdsForEither = (test: typeof revealsHiddenState): boolean =>
      test(actual, actualKeys, key, actualAnswer) || test(expected, expectedKeys, key, expectedAnswer);
    return {
      key,
      isGetter: getters.includes(key),
      actual: withoutStackFrames(actualAnswer),
      expected: withoutStackFrames(expectedAnswer),
      revealsState: () => holdsForEither(revealsHiddenState),
      readsHiddenState: () => holdsForEither(readsHiddenState),
    };
  };
  return (mayHide ? [...getters, ...conversions] : getters).map(observe).filter((member) => {
    if (holdsNoData(member.actual) && holdsNoData(member.expected)) {
      return isThrown(member.actual) !== isThrown(member.expected);
    }
    if (member.actual === actual && member.expected === expected) return false;
    return !(quotesStack(actual, member.actual) && quotesStack(expected, member.expected));
  });
}

/** What the getters and the steady conversions of one instance give. Equal instances without fields give equal answers. */
export function steadyAnswersOf(instance: object): [key: PropertyKey, answer: unknown, isGetter: boolean][] {
  const { getters } = typeOf(instance);
  return [...getters, ...conversionsOf(instance)].flatMap((key) => {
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
