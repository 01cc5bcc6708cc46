import { expect as jestExpect } from '@jest/globals';
import { expect as playwrightExpect } from '@playwright/test';
import { expect as chaiExpect, use } from 'chai';
import { everyItem, greaterThan, hasMessage, satisfies, startsWith } from 'hamcrest-ts';
import { chaiPlugin, expectMatchers } from 'hamcrest-ts/expect';
import 'hamcrest-ts/jest';

const count = Promise.resolve(1);

jestExpect([1]).toSatisfyMatcher(everyItem(satisfies('odd', (n) => n % 2 === 1)));
await jestExpect(count).resolves.toSatisfyMatcher(greaterThan(0));
await jestExpect(count).rejects.toSatisfyMatcher(hasMessage('a'));
// @ts-expect-error
jestExpect(1).not.toSatisfyMatcher(startsWith('a'));

// Jest's global.
expect(1).toSatisfyMatcher(greaterThan(0));
// @ts-expect-error
expect(1).toSatisfyMatcher(startsWith('a'));

playwrightExpect.extend(expectMatchers)(1).toSatisfyMatcher(greaterThan(0));
// @ts-expect-error
playwrightExpect.extend(expectMatchers)(1).toSatisfyMatcher(1);

use(chaiPlugin);
chaiExpect(1).to.satisfyMatcher(greaterThan(0));
