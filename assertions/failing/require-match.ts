import type { Matcher } from '../../src/matcher/matcher';
import { type EntryPoint, startStackAt, withFramesOf } from '../../src/shared/call-site';
import { announced } from './announce';
import { type AssertOptions, errorFor, failureOn } from './failure';

/** Throws the failure of a value that does not match. `from` is the function that the user called, or an error made there. */
export function requireMatch(
  matcher: Matcher,
  actual: unknown,
  from: EntryPoint | Error,
  options?: AssertOptions,
): void {
  const failure = failureOn(matcher, actual, from, options);
  if (!failure) return;
  const error = errorFor(failure);
  throw announced(typeof from === 'function' ? startStackAt(error, from) : withFramesOf(error, from));
}
