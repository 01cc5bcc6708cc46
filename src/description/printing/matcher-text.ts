import { isAsymmetricMatcher, isSinonMatcher } from '../../value/foreign-matchers';
import { hasMethod } from '../../value/probe';
import { OBJECT_PROTOTYPE, read } from '../../value/read';
import type { SelfDescribing } from '../description';
import { escape } from '../text';
import { TextDescription } from '../text-description';

/** The description of a matcher of this library or of another. Any other object has none. */
export function matcherText(value: object, print: (value: unknown) => string): string | undefined {
  if (hasMethod(value, 'describeTo') && hasMethod(value, 'matches')) {
    return new TextDescription(print).appendDescriptionOf(value as SelfDescribing).toString();
  }
  if (isSinonMatcher(value)) return `sinon.match: ${escape(read(value, 'message') as string)}`;
  if (!isAsymmetricMatcher(value)) return undefined;
  const foreign = value as unknown as Record<string, ((print: unknown) => string) | undefined> & {
    sample?: unknown;
  };
  const text = foreign.toAsymmetricMatcher?.(print) ?? foreign.jasmineToString?.(print) ?? customText(value);
  // Jest's objectContaining and similar matchers give only their name.
  return (
    escape(text ?? 'an asymmetric matcher') +
    (/^\w+$/.test(text ?? '') && foreign.sample !== undefined ? ` ${print(foreign.sample)}` : '')
  );
}

/** The result of an object's own `toString`, if it has one. */
export function customText(object: object): string | undefined {
  const value: { toString?: () => string } = object;
  const text = value.toString === OBJECT_PROTOTYPE.toString ? undefined : value.toString?.();
  return typeof text === 'string' && !text.startsWith('[object ') ? text : undefined;
}
