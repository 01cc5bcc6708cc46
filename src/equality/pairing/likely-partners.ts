import { mayHideState, planOf, readMember } from '../../value/members';
import { lookUp } from '../../value/probe';
import { attempt, ownKeys } from '../../value/read';
import { brandOf, typeOf } from '../../value/type-of';
import type { PathsAhead } from '../paths-ahead';
import type { EqualitySettings } from '../settings';
import { Hasher } from './hash';

/** Up to this many items are quicker to try against each other than to sort. */
const FEW_ITEMS = 16;
const HASH_DEPTH = 2;

/**
 * Guesses the partners of items that the hash could not tell apart, because they hold a matcher, hide their state or have an
 * `equals` method. The guess is by the properties that the first expected item shows. It only saves trials, so it may be wrong.
 */
export function* likelyPartners(
  actual: readonly unknown[],
  expected: readonly unknown[],
  [actuals, expecteds]: readonly [readonly number[], readonly number[]],
  settings: EqualitySettings,
  pathsAhead: PathsAhead | undefined,
): Generator<[actual: number, expected: number]> {
  if (Math.min(actuals.length, expecteds.length) <= FEW_ITEMS) return;
  const sample = expected[expecteds[0]];
  const hasher = new Hasher(settings);
  const hashAt = (item: unknown, key: PropertyKey): number =>
    hasher.hash(
      attempt(() => answerTo(item as object, key)),
      HASH_DEPTH,
      pathsAhead?.next(key),
    );
  const keys = keysToAsk(sample, actual[actuals[0]], settings).filter((key) => {
    hashAt(sample, key);
    return !hasher.notes.needsFullSearch;
  });
  if (keys.length === 0) return;

  const labelOf = (item: unknown): string => keys.map((key) => hashAt(item, key)).join();
  const actualsByLabel = new Map<string, number[]>();
  for (const index of actuals.toReversed()) {
    const label = labelOf(actual[index]);
    if (!actualsByLabel.get(label)?.push(index)) actualsByLabel.set(label, [index]);
  }
  for (const index of expecteds) {
    const partner = actualsByLabel.get(labelOf(expected[index]))?.pop();
    if (partner !== undefined) yield [partner, index];
  }
}

/** A member may have side effects, so it is asked only where the comparison would ask it too. */
function keysToAsk(sample: unknown, other: unknown, settings: EqualitySettings): readonly PropertyKey[] {
  const brand = brandOf(sample);
  if ((brand !== 'Object' && brand !== 'Instance') || settings.matchers.isMatcher(sample as object)) {
    return [];
  }
  const instance = sample as object;
  const isSameClass = brandOf(other) === brand && typeOf(other as object) === typeOf(instance);
  const asksMembers = isSameClass && !settings.isStrict && mayHideState(instance);
  return [...ownKeys(instance), ...(asksMembers ? planOf(instance).members : [])];
}

function answerTo(item: object, key: PropertyKey): unknown {
  return planOf(item).members.includes(key) ? readMember(item, key) : lookUp(item, key);
}
