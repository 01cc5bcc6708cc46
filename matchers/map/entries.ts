import { entryStep, type Step } from '../../src/description/findings/path';
import { type Outcome, threwWhenRead, wrongType } from '../../src/matcher/judging/outcome';
import { allItems } from '../../src/value/items';
import { attempt, isEnumerable, isKey, isThrown, MISSING, ownKeys, read } from '../../src/value/read';
import { isKeyed, isRecord, typeOf } from '../../src/value/type-of';
import { holdsPromise, isOfBuiltInClass } from '../look-up';

/** The entries of a map of any sort. */
export interface MapEntries {
  readonly keys: readonly unknown[];
  /** Whether the keys are the names of headers, in lower case. */
  readonly ignoresCase?: boolean;
  valueAt(index: number): unknown;
  stepTo(key: unknown): Step;
  /** A plain key as this map would store it: a header's name in lower case, or a number as a property's name. */
  stored(key: unknown): unknown;
}

/** Gives the entries of a Map, a plain object, Headers or the like to `judge`. Any other value cannot be judged. */
export function judgeEntries(actual: unknown, judge: (entries: MapEntries) => Outcome): Outcome {
  const entries = attempt(() => entriesOf(actual));
  if (isThrown(entries)) return threwWhenRead(entries.error);
  return entries ? judge(entries) : wrongType(actual, 'a Map, plain object, Headers or URLSearchParams');
}

function entriesOf(actual: unknown): MapEntries | undefined {
  if (isRecord(actual)) {
    const keys = ownKeys(actual);
    return {
      keys,
      valueAt: (index) => read(actual, keys[index]),
      stepTo: (key) => (isKey(key) ? key : entryStep(key)),
      stored: (key) => (typeof key === 'number' ? String(key) : key),
    };
  }
  if (!isKeyed(actual)) return undefined;
  const { brand, name } = typeOf(actual);
  const ignoresCase = brand === 'Headers' || name === 'Headers';
  const pairs = (brand === 'Map' ? [...actual] : allItems(actual)) as [unknown, unknown][];
  return {
    keys: pairs.map(([key]) => (ignoresCase ? (key as string).toLowerCase() : key)),
    ignoresCase,
    valueAt: (index) => pairs[index][1],
    stepTo: entryStep,
    stored: (key) => (ignoresCase && typeof key === 'string' ? key.toLowerCase() : key),
  };
}

/**
 * The entry with a primitive key, in a plain object or a Map of the built-in class, or `MISSING`. It gives nothing if only a
 * look at every entry can tell. A key that is a promise cannot be judged, so a Map that lacks the key is searched for those.
 */
export function entryAt(
  actual: unknown,
  key: unknown,
): { step: Step; value(): unknown } | typeof MISSING | undefined {
  if (isRecord(actual)) {
    if (!isKey(key)) return undefined;
    const step = typeof key === 'number' ? String(key) : key;
    return isEnumerable(actual, step) ? { step, value: () => read(actual, step) } : MISSING;
  }
  if (!isOfBuiltInClass(actual, 'Map')) return undefined;
  const map = actual as ReadonlyMap<unknown, unknown>;
  if (map.has(key)) return { step: entryStep(key), value: () => map.get(key) };
  return holdsPromise(map.keys()) ? undefined : MISSING;
}
