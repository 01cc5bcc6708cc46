import * as h from '../../index';
import { hasAttribute } from '../../packs/dom';
import { DOUBTS, spyCalledWith } from '../support/doubt-cases';
import { collectWarnings, strictly, strictResultOf } from '../support/doubts';
import { messageOf, verdictOf } from '../support/outcome';
import { raise } from '../support/values';

const { JSDOM } = requireNatively('jsdom');

const warnings = collectWarnings();
const dead = { id: 1, state: 'dead' };
const DEAD_JOB = h.hasItem({ state: 'dead' });

describe.each(Object.entries(DOUBTS))(
  '%s',
  (_name, { actual, written, likely, literal, advice, hasHint = true }) => {
    test('passes with a warning under not, and fails with the same words under the strict entry', () => {
      h.assertThat(actual, h.not(written));
      const message = strictly(() => messageOf(actual, h.not(written)));
      expect(warnings).toEqual([expect.stringContaining(message)]);
      expect(message).toMatch(/but: is in doubt, because \S/);
      expect(message).toMatch(advice);
      expect(message).not.toContain('secret');
    });

    test('keeps its verdict, and each piece of advice ends the doubt', () => {
      expect(strictly(() => verdictOf(actual, written))).toBe('mismatch');
      expect([likely, literal].map((one) => strictResultOf(actual, h.not(one)))).toEqual(['fails', 'passes']);
    });

    test(`${hasHint ? 'gives' : 'does not give'} the advice without not, and keeps it out of its mismatch`, () => {
      const description = new h.StringDescription();
      written.describeMismatch(actual, description);
      expect([messageOf(actual, written), String(description)].map((text) => advice.test(text))).toEqual([
        hasHint,
        false,
      ]);
    });
  },
);

test.each([
  [{ a: 1, b: 2 }, h.not({ a: 1 })],
  ...[h.equalTo, h.equivalentTo, h.deepStrictEqualTo, h.is].map((whole) => [
    [{ a: 1, b: 2 }],
    h.not(h.hasItem(whole({ a: 1 }))),
  ]),
  [{ a: 1, b: 2 }, h.noneOf({ a: 1 }, { b: 2 })],
  [[{ a: 1, b: 2 }], h.everyItem(h.not({ a: 1 }))],
  ['Save draft', h.not('Save')],
  [['administrator'], h.not(h.hasItem('admin'))],
  [[{ id: 1, state: 'done' }], h.not(DEAD_JOB)],
  [[dead], h.not(h.hasItem({}))],
  [spyCalledWith([dead]), h.not(h.wasCalledWith({}))],
  [spyCalledWith(['bob', 40]), h.not(h.wasCalledWith('ann'))],
  [spyCalledWith(['ann']), h.not(h.wasCalledWith())],
  [spyCalledWith(['ann']), h.not(h.wasCalledWith('ann', 40))],
  [spyCalledWith([['boom']]), h.not(h.hasCalls(h.hasItem('boom')))],
  [[['boom']], h.not(h.hasItem('boom'))],
  [new Error('a'), h.not(h.hasMessage(''))],
  [() => 1, h.not(h.throws(RangeError))],
  [() => raise(new RangeError('far')), h.not(h.throws(RangeError, /near/))],
  [['reader'], h.not(h.hasItems('root', 'admin'))],
  [[Buffer.from('bad!')], h.not(h.hasItem('bad'))],
  [JSDOM.fragment('<input type="datetime-local">').firstChild, h.not(hasAttribute('type', 'date'))],
  [[{ a: 1 }, { a: 1, b: 2 }], h.hasItemCount(1, { a: 1 })],
  [[dead, { state: 'dead' }], h.not(h.not(DEAD_JOB))],
  [[dead, { state: 'dead' }], h.not(h.hasItemCount(0, { state: 'dead' }))],
  [[dead], h.anyOf(DEAD_JOB, h.hasSize(1))],
  [[dead], h.anyOf(h.hasSize(1), h.not(DEAD_JOB))],
  [[dead], h.anyOf(h.allOf(h.not(DEAD_JOB), h.isEmpty()), h.hasSize(1))],
  [[dead, { state: 'dead' }], h.anyOf(h.not(DEAD_JOB), h.hasSize(2))],
  ...[
    h.hasItem(h.hasProperties({ jobs: h.not(DEAD_JOB), n: 'b' })),
    h.hasItem({ jobs: h.not(DEAD_JOB), n: 'b' }),
    h.containsInAnyOrder(
      { jobs: h.not(DEAD_JOB), n: h.endsWith('b') },
      { jobs: h.anything(), n: h.endsWith('a') },
    ),
  ].map((matcher) => [
    [
      { jobs: [dead], n: 'a' },
      { jobs: [], n: 'b' },
    ],
    matcher,
  ]),
])('a right test is not in doubt: %#', (actual, matcher) => {
  expect(strictResultOf(actual, matcher)).toBe('passes');
});

test.each([
  [[dead], h.noneOf(h.isEmpty(), DEAD_JOB)],
  [[dead], h.hasItemCount(0, { state: 'dead' })],
  [[Buffer.from('bad')], h.hasItemCount(0, 'bad')],
  [[dead], h.not(h.not(h.not(DEAD_JOB)))],
  [[dead], h.allOf(h.hasSize(1), h.not(DEAD_JOB))],
  [[dead], h.anyOf(h.isEmpty(), h.not(DEAD_JOB))],
  [[[{ state: 'dead' }], [dead]], h.hasItem(h.not(DEAD_JOB))],
  [{ members: [dead] }, h.hasDeepProperties({ members: h.not(DEAD_JOB) })],
  [[{ jobs: [dead], n: 'b' }, 1], h.containsInAnyOrder(h.isNumber(), { jobs: h.not(DEAD_JOB), n: 'b' })],
  [spyCalledWith(['boom']), h.hasCalls(h.not(h.hasItem('boom')))],
  [[dead], h.defineMatcher(Array, 'healthy', (jobs, check) => check.that(jobs, h.not(DEAD_JOB)))],
])('any negation at any depth raises the doubt: %#', (actual, matcher) => {
  expect(strictResultOf(actual, matcher)).toBe('in doubt');
});

describe('the second reading', () => {
  test('does not call the function under test again', () => {
    const crash = jest.fn(() => raise(new TypeError('a')));
    h.assertThat(crash, h.not(h.throws(RangeError)));
    h.assertThat([{ id: 1, run: crash }], h.not(h.hasItem({ run: h.throws() })));
    expect(crash).toHaveBeenCalledTimes(2);
  });

  test('is not tried by matches, by a passing assertion without a negation, or after the first doubt', () => {
    const asked = jest.fn(() => true);
    const item = { state: h.satisfies('asked', asked) };
    const countFor = (action) => (asked.mockClear(), action(), asked.mock.calls.length);
    const extraFor = (jobs) =>
      countFor(() => h.assertThat(jobs, h.not(h.hasItem(item)))) -
      countFor(() => h.not(h.hasItem(item)).matches(jobs));
    expect(countFor(() => h.not(h.hasItem(item)).matches([dead]))).toBe(1);
    expect(countFor(() => h.assertThat([dead, { state: 'a' }], h.hasItem(item)))).toBe(2);
    expect(extraFor([dead])).toBeGreaterThan(0);
    expect(extraFor([dead, { ...dead, state: 'a' }, { ...dead, state: 'b' }])).toBe(extraFor([dead]));
  });

  test('is dropped if it throws', () => {
    class Job {
      get state() {
        return raise();
      }
    }
    const first = h.having('name', (call) => call[0].name.trim(), 'ann');
    expect(strictResultOf([new Job()], h.not(DEAD_JOB))).toBe('passes');
    expect(strictResultOf(spyCalledWith([{ name: 'bob' }]), h.not(h.hasCalls(h.hasItem(first))))).toBe(
      'passes',
    );
  });
});
