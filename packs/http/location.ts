import type { Check, Matcher } from 'hamcrest-ts';
import { falseIfThrows } from '../../src/shared/call';
import { phrase, shown } from '../shared/phrase';
import type { Reply } from './reply';

/** Checks a `Location` header. `text` is the argument from which the matcher was made. */
export function checkLocation(
  reply: Reply,
  location: string,
  text: unknown,
  matcher: Matcher<never>,
  check: Check,
): boolean {
  const base = reply.locationBase;
  if (!base || matcher.matches(location) || !mayHaveBeenRelative(location, base, text, matcher)) {
    return check.feature('location', location, matcher);
  }
  return check.cannotJudge(
    phrase`had the location ${shown(location)}, which node-fetch 2 makes absolute: expect the whole URL, or use endsWith(…)`,
  );
}

function mayHaveBeenRelative(
  location: string,
  base: string,
  text: unknown,
  matcher: Matcher<never>,
): boolean {
  if (typeof text === 'string') return resolved(text, base) === location;
  const root = resolved('/', base);
  return (
    !!root &&
    location.startsWith(root) &&
    falseIfThrows(() => matcher.matches(location.slice(root.length - 1)))
  );
}

function resolved(text: string, base: string): string | undefined {
  try {
    return new URL(text, base).href;
  } catch {
    // It is no URL. The jsdom of Jest 29 has no `URL.canParse`.
    return undefined;
  }
}
