import type { ItemReader } from '../../value/items';
import { isObjectLike } from '../../value/read';
import { innerContext, type MatchContext } from '../protocol';

/**
 * Runs a function that gives one value to several matchers. A cursor gives each item only once, so they share what was read.
 * Its iterator is closed after the last of them.
 */
export function sharingItems<T>(
  actual: unknown,
  context: MatchContext | undefined,
  run: (shared?: MatchContext) => T,
): T {
  if (!isObjectLike(actual) || context?.readers) return run(context);
  const readers = new Map<object, ItemReader>();
  const shared = innerContext(context);
  shared.readers = readers;
  try {
    return run(shared);
  } finally {
    if (readers.size > 0) {
      for (const reader of readers.values()) reader.close?.();
      // An explanation may run more matchers, which must not get a closed reader.
      readers.clear();
    }
  }
}
