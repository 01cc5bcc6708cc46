import {
  allItems,
  attempt,
  builtIn,
  entryStep,
  isKey,
  isKeyed,
  isRecord,
  isThrown,
  type MapLike,
  type Matcher,
  type Outcome,
  type Overlap,
  ownKeys,
  read,
  type Step,
  threwWhenRead,
  typeOf,
  wrongType,
} from '../../src/core';

/** A map with such an entry: the context's type `C` if that could have one. */
export type MapWith<K, V, C> = [C] extends [never]
  ? AnyMap<K, V>
  : true extends Overlap<C, MapLike<K, V>>
    ? C
    : AnyMap<K, V>;

export type AnyMap<K, V> = ReadonlyMap<K, V> | MapLike<K, V>;

/** The entries of a map of any sort. */
export interface Entries {
  readonly keys: readonly unknown[];
  /** Whether the keys are the names of headers, in lower case. */
  readonly ignoresCase?: boolean;
  valueAt(index: number): unknown;
  stepTo(key: unknown): Step;
  /** A plain key as this map would store it: a header's name in lower case, or a number as a property's name. */
  stored(key: unknown): unknown;
}

export function mapMatcher<T>(
  text: () => string,
  judge: (entries: Entries, actual: unknown) => Outcome,
): Matcher<T> {
  return builtIn(text, (actual) => {
    const entries = attempt(() => entriesOf(actual));
    if (isThrown(entries)) return threwWhenRead(entries.error);
    return entries
      ? judge(entries, actual)
      : wrongType(actual, 'a Map, plain object, Headers or URLSearchParams');
  });
}

function entriesOf(actual: unknown): Entries | undefined {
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
