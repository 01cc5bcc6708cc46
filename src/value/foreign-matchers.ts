import { refusal } from '../shared/refusal';
import { followsProtocol } from './probe';
import { getPrototypeOf, read } from './read';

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

const TAG = Symbol.toStringTag;

/** Bun's own matchers, such as `expect.any(String)`, have no method by which another library could run them. */
export function refuseBunMatcher(value: object): void {
  const tag = TAG in value && read(getPrototypeOf(value), TAG);
  if (typeof tag !== 'string' || !/^Expect(Any|Anything|CloseTo|\w+Containing|StringMatching)$/.test(tag)) {
    return;
  }
  throw refusal(
    "Bun's asymmetric matchers work only in Bun's expect. Use a matcher of this library, such as hasProperties(…), hasItems(…) or instanceOf(…).",
  );
}
