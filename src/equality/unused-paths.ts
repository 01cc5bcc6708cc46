import { editsBetween } from '../shared/spelling';
import { childrenOf } from '../value/children';
import { isIterable, MAX_ITEMS } from '../value/items';
import { attempt, isKey, isObjectLike } from '../value/read';
import { isKeyed } from '../value/type-of';
import { ANY_STEP, ANY_STEPS, type OptionPath } from './paths-ahead';
import type { EqualitySettings } from './settings';

/** How many objects are searched for one path. A path that may lie beyond them is not reported. */
const MAX_SEARCHED = 200_000;

/** A path of an option that leads to nothing in either value. */
export interface UnusedPath {
  readonly path: OptionPath;
  /** The paths that were likely meant: with one key spelt slightly differently, or with a leading `[*]`. */
  readonly corrections: readonly OptionPath[];
}

export function findUnusedPaths(
  paths: readonly OptionPath[],
  values: readonly unknown[],
  settings: EqualitySettings,
): UnusedPath[] {
  return paths.flatMap((path) => {
    const keysByStep = keysAlong(path.steps, values, settings);
    if (keysByStep === 'found') return [];
    const withStep = (index: number, key: string): OptionPath => ({
      ...path,
      steps: path.steps.with(index, key),
    });
    const correctedPaths = path.steps.flatMap((step, index) =>
      [...keysByStep[index]].filter((key) => isMisspelling(step, key)).map((key) => withStep(index, key)),
    );
    const isList = values.some((value) => isIterable(value) && !isKeyed(value));
    const perItem: OptionPath[] =
      isList && typeof path.steps[0] === 'string' ? [{ ...path, steps: [ANY_STEP, ...path.steps] }] : [];
    const corrections = [...correctedPaths, ...perItem].filter(
      ({ steps }) => keysAlong(steps, values, settings) === 'found',
    );
    return [{ path, corrections }];
  });
}

/** One index is not a misspelling of another. */
function isMisspelling(step: unknown, key: string): boolean {
  return typeof step === 'string' && !/^\d+$/.test(step) && editsBetween(step, key, 1) === 1;
}

/** Follows a path into some values. If it leads nowhere, this gives the keys that were there instead at each step. */
function keysAlong(
  steps: OptionPath['steps'],
  values: readonly unknown[],
  settings: EqualitySettings,
): 'found' | Set<string>[] {
  const keysByStep = steps.map(() => new Set<string>());
  const seenByStep = steps.map(() => new Set<object>());
  const queue = values.map((value): [value: unknown, stepIndex: number] => [value, 0]);
  let searched = 0;
  for (const [value, index] of queue) {
    if (index === steps.length) return 'found';
    const step = steps[index];
    if (step === ANY_STEPS) queue.push([value, index + 1]);
    if (!isObjectLike(value) || seenByStep[index].has(value)) continue;
    seenByStep[index].add(value);
    if (++searched > MAX_SEARCHED) return 'found';
    attempt(() => {
      if (settings.matchers.isMatcher(value)) return;
      let count = 0;
      for (const [key, child] of childrenOf(value, settings.compareBy)) {
        if (typeof key === 'string') keysByStep[index].add(key);
        if (step === ANY_STEPS && isObjectLike(child)) queue.push([child, index]);
        if (step === ANY_STEP || (isKey(key) && key.toString() === step)) queue.push([child, index + 1]);
        if (++count === MAX_ITEMS) return;
      }
    });
  }
  return keysByStep;
}
