import { MATCH } from '../../src/equality/verdict';
import type { Evaluation } from '../../src/matcher/judging/evaluate';
import { type EntryPoint, startStackAt, withFramesOf } from '../../src/shared/call-site';
import { announced } from './announce';
import { errorFor, failureOf, type Reason } from './failure';

/** Throws the failure of an evaluation that did not match. `from` is the function that the user called, or an error made there. */
export function requireMatch(evaluation: Evaluation, from: EntryPoint | Error, reason?: Reason): void {
  if (evaluation.outcome.verdict === MATCH) return;
  const error = errorFor(failureOf(reason, evaluation));
  throw announced(typeof from === 'function' ? startStackAt(error, from) : withFramesOf(error, from));
}
