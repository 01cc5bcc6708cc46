// What the failures of spies and of searches show.
import { format } from 'node:util';
import sinon from 'sinon';
import * as h from '../../index';
import { messageOf, mismatchOf } from '../support/outcome';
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
    expect(messageOf(calledWith([letter], [letter]), h.wasCalledTimes(1))).toMatch(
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

describe('the nearest item', () => {
  const rows = [
    { n: 2, s: 'a' },
    { n: 3, s: 'a' },
  ];
  const nearestFor = (matcher, list = rows) =>
    /nearest: \| \[(\d+)]/.exec(mismatchOf(list, h.hasItem(matcher)))[1];

  test('for allOf is the one that matches most branches, in either order', () => {
    const branches = [h.hasProperty('n', 3), h.hasProperty('s', 'b')];
    expect([nearestFor(h.allOf(...branches)), nearestFor(h.allOf(...branches.toReversed()))]).toEqual([
      '1',
      '1',
    ]);
  });

  test('for allOf is found without running a guarded function', () => {
    const guarded = jest.fn(() => false);
    expect(nearestFor(h.allOf(h.hasProperty('n', 3), h.satisfies('fine', guarded)))).toBe('1');
    expect(guarded.mock.calls).toEqual([[rows[1]]]);
  });

  test('is the one with the same id, rather than one with the next id', () => {
    const users = [
      { id: 26, active: true },
      { id: 27, active: false },
    ];
    expect(nearestFor(h.hasProperties({ id: 27, active: true }), users)).toBe('1');
  });
});

describe.each([{ matcher: h.hasItem(1) }])('$matcher', ({ matcher }) => {
  test("is described in the title of Jest's each", () => {
    expect(expect.getState().currentTestName).toContain(format(matcher));
  });
});
