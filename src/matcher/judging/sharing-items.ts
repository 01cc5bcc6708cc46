import type { ItemReader } from '../../value/items';
import { isObjectLike } from '../../value/read';
import type { Judge, MatchContext } from '../protocol';
import type { Outcome } from './outcome';

/**
 * Runs a judge that gives one value to several matchers. A cursor gives each item only once, so they share what was read.
 * Its iterator is closed after the last of them.
 */
export function sharingItems(judge: Judge, actual: unknown, context: MatchContext | undefined): Outcome {
  if (!isObjectLike(actual) || context?.readers) return judge(actual, context);
  const readers = new Map<object, ItemReader>();
  try {
    return judge(actual, { ...context, readers });
  } finally {
    if (readers.size > 0) for (const reader of readers.values()) reader.close?.();
  }
}
