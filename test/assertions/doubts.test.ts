import { EventEmitter } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import * as h from '../../index';
import { chaiPlugin } from '../../integrations/expect';
import '../../integrations/jest';
import { doubtSettings } from '../../src/shared/doubts';
import { collectWarnings, strictly } from '../support/doubts';
import { failureOf, rejectionOf } from '../support/outcome';
import { raise } from '../support/values';

const chai = requireNatively('chai').use(chaiPlugin);
const warnings = collectWarnings();
const jobs = [{ id: 1, state: 'dead' }];
const DEAD_JOB = h.hasItem({ state: 'dead' });
const NONE_DEAD = h.not(DEAD_JOB);
const error = Object.assign(new Error('a'), { jobs });

function emitting(event) {
  const emitter = new EventEmitter();
  void Promise.resolve().then(() => emitter.emit('done', event));
  return emitter;
}

describe.each(
  Object.entries({
    assertThat: () => h.assertThat('Why', jobs, NONE_DEAD),
    assertSoftly: () => h.assertSoftly((assertThat) => assertThat(jobs, NONE_DEAD)),
    assertOneItem: () => h.assertOneItem([jobs], NONE_DEAD),
    assertThrows: () => h.assertThrows(() => raise(error), h.hasProperty('jobs', NONE_DEAD)),
    assertRejects: () => h.assertRejects(Promise.reject(error), h.hasProperty('jobs', NONE_DEAD)),
    promiseThat: () => h.promiseThat(Promise.resolve(jobs), h.fulfilled(NONE_DEAD)),
    eventually: () => h.eventually(() => jobs, NONE_DEAD, { timeout: 5 }),
    consistently: () => h.consistently(() => jobs, NONE_DEAD, { duration: 5, interval: 1 }),
    assertEvent: () => h.assertEvent(emitting(jobs), 'done', { matching: NONE_DEAD, timeout: 20 }),
    assertNoEvent: () =>
      h.assertNoEvent(emitting(jobs[0]), 'done', { matching: { state: 'dead' }, duration: 5 }),
    streamThat: () => h.streamThat(new PassThrough().end('bad'), h.not(h.hasItem('bad'))),
    'the until of streamThat': () => h.streamThat(Readable.from([jobs]), h.anything(), { until: NONE_DEAD }),
    'the error of streamThat': () =>
      h.streamThat(new Readable({ read: () => raise(error) }), h.isEmpty(), {
        error: h.hasProperty('jobs', NONE_DEAD),
      }),
    "Jest's .not": () => expect(jobs).not.toSatisfyMatcher(DEAD_JOB),
    "Chai's .not": () => chai.expect(jobs).not.to.satisfyMatcher(DEAD_JOB),
  }),
)('%s', (_name, assertion) => {
  test("warns once, at the user's line", async () => {
    await assertion();
    await assertion();
    expect(warnings).toEqual([
      expect.stringMatching(/^HamcrestWarning: .* at \S+doubts\.test\.ts:\d+:\d+\nExpected: [^]*Hint: /),
    ]);
  });

  test('fails under the strict entry, and gives no warning', async () => {
    const { message } = await rejectionOf(strictly(async () => assertion()));
    expect([message, warnings]).toEqual([expect.stringMatching(/is in doubt, because [^]*Hint: /), []]);
  });
});

test('the warning has the place, what was there, and the advice', () => {
  h.assertThat(jobs, NONE_DEAD);
  expect(warnings[0].replace(/\S+doubts\.test\.ts:\d+:\d+/, 'PLACE')).toBe(
    `HamcrestWarning: A negative check passed, but it may not check what you mean, at PLACE
Expected: not a collection containing { state: "dead" }
     but: is in doubt, because { id: 1, state: "dead" } has all that, and differs only by more keys or by its class
          Hint: a plain object must match whole. To allow more keys, write hasProperties({ … }) in its place, or hasDeepProperties({ … }) for every level. To mean the whole object, write equalTo({ … }).`,
  );
});

test('each line gets its own warning', () => {
  for (let turn = 0; turn < 3; turn++) {
    h.assertThat(jobs, NONE_DEAD);
    h.assertThat(jobs, NONE_DEAD);
  }
  expect(warnings).toHaveLength(2);
});

test('an assertion that fails gives no warning, and says why it failed', async () => {
  const { message } = failureOf(() => strictly(() => h.assertThat(jobs, h.allOf(NONE_DEAD, h.isEmpty()))));
  failureOf(() => h.assertThat(jobs, h.allOf(NONE_DEAD, h.isEmpty())));
  const values = [jobs, [{ state: 'dead' }]];
  await rejectionOf(h.consistently(() => values.shift(), NONE_DEAD, { duration: 500, interval: 1 }));
  expect([message.includes('in doubt'), warnings]).toEqual([false, []]);
});

test('under the strict entry, eventually polls until the doubt has gone', async () => {
  const values = [jobs, jobs, []];
  await expect(
    strictly(() => h.eventually(() => values.shift(), NONE_DEAD, { interval: 1 })),
  ).resolves.toEqual([]);
});

test('under the strict entry, a soft assertion collects the doubt and goes on', () => {
  const block = (assertThat) => [assertThat(jobs, NONE_DEAD), assertThat(1, h.is(2))];
  expect(() => strictly(() => h.assertSoftly(block))).toThrow(/2 assertions failed[^]*in doubt[^]*was <1>/);
});

test('a predicate and the equality of the runner do not see a doubt', () => {
  strictly(() => {
    expect({ jobs }).toEqual({ jobs: NONE_DEAD });
    expect([h.asPredicate(NONE_DEAD)(jobs), warnings]).toEqual([true, []]);
  });
});

test('without process.emitWarning, the warning goes to the console', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const { emitWarning } = process;
  process.emitWarning = undefined;
  h.assertThat(jobs, NONE_DEAD);
  process.emitWarning = emitWarning;
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/^HamcrestWarning: /)]]);
  warn.mockRestore();
});

test('the strict entry holds for another copy of the package, whose matchers carry a doubt too', () => {
  let other;
  jest.isolateModules(() => {
    jest.requireActual('../../integrations/strict');
    other = jest.requireActual('../../index');
  });
  try {
    expect(() => h.assertThat(jobs, h.not(other.hasItem({ state: 'dead' })))).toThrow('in doubt');
    expect(() => other.assertThat(jobs, NONE_DEAD)).toThrow('in doubt');
  } finally {
    doubtSettings().isStrict = false;
  }
});
