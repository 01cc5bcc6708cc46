import { refusal } from '../../shared/refusal';
import { isThenable } from '../../value/probe';
import { silence } from '../../value/silence';
import { isMatcher } from '../matcher';

/** Refuses a promise that a user's function returned: it would count as true, or as not having thrown. */
export function requireSync(
  result: unknown,
  source: string,
  fix = 'Await the value first, and make it synchronous.',
): void {
  if (!isThenable(result)) return;
  silence(result);
  throw refusal(`${source} returned a promise. ${fix}`);
}

/** The answer of a user's predicate or `matches`. */
export function answerOf(result: unknown, source: string): boolean {
  if (typeof result === 'boolean') return result;
  requireSync(result, source);
  if (isMatcher(result)) throw refusal(`${source} returned a matcher. Return matcher.matches(value).`);
  return !!result;
}
