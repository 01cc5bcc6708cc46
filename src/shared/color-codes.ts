import { withoutColors } from './failure-listeners';

/** The advice for a text that would match without its colour codes. */
export function adviceOnColors(actual: unknown, matches: (text: string) => boolean): string | undefined {
  if (typeof actual !== 'string' || !actual.includes('\x1b') || !matches(withoutColors(actual))) {
    return undefined;
  }
  return 'the text would match without its colour codes. Remove them first, with stripVTControlCharacters from node:util.';
}
