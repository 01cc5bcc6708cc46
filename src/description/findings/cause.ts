import { exchangeOf } from '../../value/http-error';
import { isObjectLike, read } from '../../value/read';
import { withoutCredentials } from '../../value/secrets';
import { settings } from '../settings';
import { clip } from '../text';
import type { Report } from './report';

const MAX_CAUSES = 5;

/** Has the runner show where an error was thrown. A value with no stack has no place to show. */
export function blame(report: Report, thrown: unknown): void {
  if (!report.hasRoom) return;
  const cause = sendableCopy(thrown, MAX_CAUSES);
  if (cause) report.causedBy(cause);
}

/** Only the texts of an error: a worker may be unable to send its other fields, such as a BigInt or a cycle. */
function sendableCopy(thrown: unknown, left: number): Error | undefined {
  if (left === 0 || !isObjectLike(thrown)) return undefined;
  const [name, message, stack] = ['name', 'message', 'stack'].map((key) => read(thrown, key));
  if (typeof stack !== 'string') return undefined;
  const cause = sendableCopy(read(thrown, 'cause'), left - 1);
  const text = typeof message === 'string' ? message : '';
  const shown = clip(exchangeOf(thrown) ? withoutCredentials(text) : text, settings.maxMessageLength);
  const copy = new Error(shown, cause && { cause });
  copy.stack = stack.replace(text, () => shown);
  const value = typeof name === 'string' ? name : 'Error';
  return Object.defineProperty(copy, 'name', { value, writable: true, configurable: true });
}
