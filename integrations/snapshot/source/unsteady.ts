// A part that was just written, and that differs in the next run, is an id, a time or the like.
import { parsesAsDate } from 'hamcrest-ts';
import type { Tree } from '../record';
import type { Literal } from './literals';
import { hasSeveralLines } from './text-code';

/** The matchers that the command itself writes. */
export const OWN_MATCHERS = ['isString', 'isNumber', 'isDate', 'parsesAsDate', 'isFunction'];

/** The matcher of the type that both values have, if there is one. */
export function matcherOfType(written: Literal, now: Tree): string | undefined {
  if (written.type === 'number') return now.type === 'primitive' && now.isNumber ? 'isNumber' : undefined;
  if (written.type === 'date') return now.type === 'call' && now.callee === 'new Date' ? 'isDate' : undefined;
  if (written.type !== 'string' || now.type !== 'string') return undefined;
  const texts = [written.text, now.text];
  if (texts.some(hasSeveralLines)) return undefined;
  // An id of eight digits may be a date in ISO 8601 too.
  return texts.every((text) => /^\d{4}-\d\d-/.test(text) && parsesAsDate().matches(text))
    ? 'parsesAsDate'
    : 'isString';
}
