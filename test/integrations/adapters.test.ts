import { spawnSync } from 'node:child_process';
import * as h from '../../index';
import { chaiPlugin, jasmineMatchers } from '../../integrations/expect';
import '../../integrations/jest';
import { checkAdapter, checkExpect } from '../consumers/adapters/shared.cjs';

describe('the Jest entry', () => {
  test('adds toSatisfyMatcher', () => checkExpect(h, expect));

  test('counts each assertion once', async () => {
    h.assertThat(1, h.is(1));
    expect(1).toSatisfyMatcher(h.is(1));
    await h.eventually(() => 1, h.is(1));
    expect(expect.getState().assertionCalls).toBe(3);
  });
});

test('the Vitest entry adds toSatisfyMatcher, and counts assertions', () => {
  const args = ['node_modules/vitest/vitest.mjs', 'run', '--config', 'test/integrations/vitest.config.mjs'];
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1' },
  });
  // Two of its tests fail on purpose.
  expect(stdout).toMatch(/2 failed \| 7 passed/);
  expect(stderr).toMatch(/to be 2, but got 1[^]*"first soft"[^]*"second soft"/);
}, 120_000);

test('the Chai plugin adds satisfyMatcher', () => {
  const chai = requireNatively('chai').use(chaiPlugin);
  checkAdapter(
    h,
    (actual, matcher) => chai.expect(actual).to.satisfyMatcher(matcher),
    (actual, matcher) => chai.expect(actual).not.to.satisfyMatcher(matcher),
  );
});

test('the Jasmine matchers add toSatisfyMatcher', async () => {
  const env = requireNatively('jasmine-core').jasmine.getEnv();
  const failures = [];
  env.addReporter({ specDone: ({ failedExpectations }) => failures.push(...failedExpectations) });
  env.it('uses the matcher', () => {
    env.addMatchers(jasmineMatchers);
    env.expect(3).toSatisfyMatcher(h.between(2, 4));
    env.expect(5).not.toSatisfyMatcher(h.between(2, 4));
    env.expect(5).toSatisfyMatcher(h.between(2, 4));
    env.expect(undefined).not.toSatisfyMatcher(h.containsString('a'));
  });
  await env.execute();
  expect(failures.map(({ message }) => message.split('but: ')[1])).toEqual([
    'was <5>',
    'was undefined (not a string)',
  ]);
});

test("Chai's tags in the actual text are left as they are", () => {
  const chai = requireNatively('chai');
  chai.use(chaiPlugin);
  expect(() => chai.expect('#{this} and #{exp} $&').to.satisfyMatcher(h.is('a'))).toThrow(
    'but: was "#{this} and #{exp} $&"',
  );
});
