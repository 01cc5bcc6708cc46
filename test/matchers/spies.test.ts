import sinon from 'sinon';
import * as h from '../../index';
import { messageOf, mismatchOf, verdictOf } from '../support/outcome';
import { range } from '../support/values';

function calledWith(...calls) {
  const spy = jest.fn();
  for (const args of calls) spy(...args);
  return spy;
}

describe('a spy', () => {
  test('with one call has no nearest, and its arguments are not printed twice', () => {
    const spy = calledWith(['ann', { subject: 'Helo' }]);
    expect(mismatchOf(spy, h.wasCalledWith('ann', { subject: 'Hello' }))).toBe(
      '(call 1)[1].subject was "Helo", expected "Hello"',
    );
  });

  test('with several calls has a numbered line for each', () => {
    const spy = calledWith(['ann@example.org', { subject: 'Bye' }], ['bob@example.org', { subject: 'Helo' }]);
    expect(mismatchOf(spy, h.wasCalledWith('bob@example.org', { subject: 'Hello' })).split(' | ')).toEqual([
      'was called 2 times:',
      '1. ["ann@example.org", { subject: "Bye" }]',
      '2. ["bob@example.org", { subject: "Helo" }]',
      'the nearest:',
      '(call 2)[1].subject was "Helo", expected "Hello"',
    ]);
  });

  test('with very many calls lists the first, and counts the rest', () => {
    expect(mismatchOf(calledWith(...range(500).map((n) => [n])), h.wasCalledTimes(1))).toMatch(
      /10\. \[9] \| … and 490 more$/,
    );
  });

  test('shows a text of several lines as lines', () => {
    const letter = 'Dear Ann,\n\nThank you for your order.\nBye';
    expect(messageOf(calledWith([letter]), h.not(h.wasCalledWith(letter)))).toMatch(
      /\| Dear Ann,\n +\|\n +\| Thank you/,
    );
  });

  test.each([
    ['Jest', jest.fn().mockName('sendMail')],
    ['Sinon', sinon.spy().named('sendMail')],
  ])('of %s is named if it has a name', (_library, spy) => {
    expect(messageOf(spy, h.wasCalled())).toMatch(/was never called\n +the value is the spy "sendMail"$/);
    expect(messageOf(jest.fn(), h.wasCalledBefore(spy))).toContain('called before the spy "sendMail"');
  });

  test.each([jest.fn(), sinon.spy(), sinon.stub(), sinon.fake()])(
    'is not named if it has none: %#',
    (spy) => {
      expect(messageOf(spy, h.wasCalled())).toMatch(/was never called$/);
    },
  );
});

test('hasReturned cannot judge what an async spy resolved to, but judges the promise itself', () => {
  const [promise, other] = [
    Object.assign(Promise.resolve({ role: 'admin' }), { cancel() {} }),
    Promise.resolve(),
  ];
  const spy = jest.fn(() => promise);
  void spy();
  const matchers = [
    h.hasProperties({ role: 'admin' }),
    h.hasProperty('cancel'),
    h.isPromise(),
    h.sameInstance(other),
  ];
  expect(matchers.map((matcher) => verdictOf(spy, h.hasReturned(matcher)))).toEqual([
    'unjudged',
    'match',
    'match',
    'mismatch',
  ]);
});

test.each(['spy', 'stub', 'fake'])('the order of a Sinon %s is known only within its sandbox', (kind) => {
  const [one, other] = [0, 1].map(() => requireNatively('sinon').createSandbox());
  const [first, second, last] = [one[kind](), one[kind](), other[kind]()];
  [first, second, last].forEach((spy) => spy());
  expect([verdictOf(last, h.wasCalledBefore(second)), verdictOf(first, h.wasCalledBefore(second))]).toEqual([
    'unjudged',
    'match',
  ]);
});

test('a named spy that is an argument is shown by its name', () => {
  const [subscribe, onSave] = [jest.fn(), jest.fn().mockName('onSave')];
  subscribe('save', onSave);
  expect(() => h.assertThat(subscribe, h.not(h.wasCalled()))).toThrow('["save", [Function onSave]]');
});

test('hasReturned(fulfilled(…)) names hasResolved, and still judges a result of allSettled', () => {
  const [promising, settling] = [jest.fn(async () => 1), jest.fn(() => ({ status: 'fulfilled', value: 1 }))];
  [promising, settling].forEach((spy) => spy());
  expect(messageOf(promising, h.hasReturned(h.fulfilled(1)))).toContain('write hasResolved(…)');
  expect(verdictOf(settling, h.hasReturned(h.fulfilled(1)))).toBe('match');
});
