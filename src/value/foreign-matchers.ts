import { followsProtocol } from './probe';
import { read } from './read';

/** What `expect.any(String)` and its like have in common, in Jest, Vitest and Jasmine. */
export interface AsymmetricMatcher {
  asymmetricMatch(...args: never): unknown;
}

/** What `sinon.match` makes. */
export interface SinonMatcher {
  test(actual: never): unknown;
  and(other: never): unknown;
  or(other: never): unknown;
}

export function isAsymmetricMatcher(value: unknown): value is AsymmetricMatcher {
  return followsProtocol(value, 'asymmetricMatch');
}

export function isSinonMatcher(value: unknown): value is SinonMatcher {
  return (
    ['test', 'and', 'or'].every((method) => followsProtocol(value, method)) &&
    typeof read(value, 'message') === 'string'
  );
}

export function isForeignMatcher(value: unknown): value is AsymmetricMatcher | SinonMatcher {
  return isAsymmetricMatcher(value) || isSinonMatcher(value);
}
