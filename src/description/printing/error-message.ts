import { withoutColors } from '../../shared/failure-listeners';
import { isObjectLike, read } from '../../value/read';

/** The message of an error, indented, if it has several lines. A failed assertion of any library does, and may have colours. */
export function messageWithLines(error: unknown): string | undefined {
  const message = isObjectLike(error) && read(error, 'message');
  if (typeof message !== 'string' || !message.includes('\n')) return undefined;
  return withoutColors(message)
    .replace(/^\n+|\s+$/g, '')
    .replace(/^(?=.)/gm, '  ');
}
