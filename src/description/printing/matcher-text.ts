import { isAsymmetricMatcher, isSinonMatcher } from '../../value/foreign-matchers';
import { hasMethod } from '../../value/probe';
import { OBJECT_PROTOTYPE, read } from '../../value/read';
import type { SelfDescribing } from '../description';
import { type Phrase, phrase, type Role, textOf } from '../phrase';
import { escape } from '../text';
import { TreeDescription } from '../tree-description';

/** The description of a matcher of this library or of another. Any other object has none. */
export function matcherPhrase(
  value: object,
  show: (value: unknown, role: Role) => Phrase,
): Phrase | undefined {
  if (hasMethod(value, 'describeTo') && hasMethod(value, 'matches')) {
    return new TreeDescription(show, 'expected').appendDescriptionOf(value as SelfDescribing).toPhrase();
  }
  if (isSinonMatcher(value)) return `sinon.match: ${escape(read(value, 'message') as string)}`;
  if (!isAsymmetricMatcher(value)) return undefined;
  const foreign = value as unknown as Record<string, ((print: unknown) => string) | undefined> & {
    sample?: unknown;
  };
  const print = (part: unknown): string => textOf(show(part, 'expected'));
  const text = foreign.toAsymmetricMatcher?.(print) ?? foreign.jasmineToString?.(print) ?? customText(value);
  const name = escape(text ?? 'an asymmetric matcher');
  // Jest's objectContaining and similar matchers give only their name.
  const isNameAlone = /^\w+$/.test(text ?? '') && foreign.sample !== undefined;
  return isNameAlone ? phrase`${name} ${show(foreign.sample, 'expected')}` : name;
}

/** The result of an object's own `toString`, if it has one. */
export function customText(object: object): string | undefined {
  const value: { toString?: () => string } = object;
  const text = value.toString === OBJECT_PROTOTYPE.toString ? undefined : value.toString?.();
  return typeof text === 'string' && !text.startsWith('[object ') ? text : undefined;
}
