import { brief } from '../../description/printing/print';
import { refusal } from '../../shared/refusal';
import { nameOf } from '../../value/classes';
import { isMatcher, type Matcher } from '../matcher';

export function requireMatcher(caller: string, value: unknown): asserts value is Matcher {
  if (isMatcher(value)) return;
  if (typeof value === 'function') throw bareFunction(caller, value);
  throw refusal(
    `${caller}() needs a matcher after the value, but got ${brief(value)}. Use equalTo(…) to compare values and isTrue() to check a condition. A reason goes first.`,
  );
}

/** The error for a function in place of a matcher. The function may be a factory, a class or a predicate. */
export function bareFunction(caller: string, value: unknown): Error {
  const name = nameOf(value);
  const fix = /^[A-Z]/.test(name)
    ? `For a class, write instanceOf(${name}), or new ${name}(…) if it is a matcher.`
    : `Call it if it makes a matcher: ${name || 'factory'}(). Wrap a predicate in satisfies(text, …).`;
  return refusal(
    `${caller}() needs a matcher, but got ${brief(value)}. ${fix} To compare functions, use sameInstance(…).`,
  );
}
