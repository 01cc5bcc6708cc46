import { settings } from '../src/description/settings';
import { clip, tidy } from '../src/description/text';
import { MISMATCH } from '../src/equality/verdict';
import { withOutcome } from '../src/matcher/judging/failed-assertions';
import { saying } from '../src/matcher/judging/outcome';
import { startStackAt } from '../src/shared/call-site';
import { asEntryPoint } from '../src/shared/refusal';
import { AssertionFailedError } from './failing/assertion-failed-error';
import { type Reason, reasonText, requireReason } from './failing/failure';

/**
 * Throws {@link AssertionFailedError} with the reason as its message.
 *
 * @param reason - The message: a string, or a function that gives one.
 * @example
 * ```ts
 * fail('The cache was never read'); // fails: The cache was never read
 * ```
 */
export function fail(reason: Reason): never {
  const text = asEntryPoint(fail, () => {
    requireReason('fail', reason);
    return reasonText(reason);
  });
  const error = new AssertionFailedError(clip(tidy(text), settings.maxMessageLength));
  const outcome = saying(MISMATCH, () => `failed: ${error.message}`);
  throw startStackAt(withOutcome(error, outcome), fail);
}
