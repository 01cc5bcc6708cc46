// What the failures of spies and of searches show.
import { format } from 'node:util';
import * as h from '../../index';
import { mismatchOf } from '../support/outcome';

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
