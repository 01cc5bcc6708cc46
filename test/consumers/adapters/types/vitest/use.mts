import { everyItem, greaterThan, hasMessage, satisfies, startsWith } from 'hamcrest-ts';
import 'hamcrest-ts/vitest';
import { expect } from 'vitest';

const count = Promise.resolve(1);

expect([1]).toSatisfyMatcher(everyItem(satisfies('odd', (n) => n % 2 === 1)));
await expect(count).resolves.toSatisfyMatcher(greaterThan(0));
await expect(count).rejects.toSatisfyMatcher(hasMessage('a'));
await expect.poll(() => 1).toSatisfyMatcher(greaterThan(0));
expect({ n: 1 }).toEqual({ n: expect.toSatisfyMatcher(greaterThan(0)) });
// @ts-expect-error
expect(1).not.toSatisfyMatcher(startsWith('a'));
// @ts-expect-error
expect.soft(1).toSatisfyMatcher(startsWith('a'));
// @ts-expect-error
expect(1).toSatisfyMatcher(1);
