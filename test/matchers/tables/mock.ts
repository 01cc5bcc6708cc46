import sinon from 'sinon';
import * as h from '../../../index';
import { raise } from '../../support/values';
import { refuses, row } from './row';

function spy(...calls) {
  const fn = jest.fn();
  for (const args of calls) fn(...args);
  return fn;
}

const NO_SPY = [Math.max, 'was [Function max] (a function, not a spy)'];

const [early, middle, late] = [spy([]), spy([]), spy([])];
const giving = (...results) => {
  const fn = jest.fn((result) => result());
  for (const result of results) h.throws().matches(() => fn(result));
  return fn;
};

const vi = requireNatively('@vitest/spy');
const NativePromise = requireNatively('node:vm').runInThisContext('Promise');
/** A spy of Vitest that was called once for each result. Its promises have settled by the time that a test runs. */
const resolving = (...results) => {
  const fn = vi.fn((result) => (result === Math.random ? 1 : NativePromise.resolve(result())));
  for (const result of results) Promise.resolve(fn(result)).catch(() => undefined);
  return fn;
};
const ofThenable = vi.fn(() => ({ then() {} }));
ofThenable();
const PENDING = () => new Promise(() => {});

export const mock = {
  hasResolved: [
    row(h.hasResolved(), 'a spy that has resolved', {
      match: [[resolving(PENDING, async () => 1), 'resolved to [1]']],
      mismatch: [
        [resolving(), 'was never called'],
        [resolving(async () => raise()), 'only rejected, with [Error("G")]'],
        [resolving(Math.random), 'was called 1 time: [[Function random]], and never returned a promise'],
      ],
      unjudged: [
        NO_SPY,
        ...[spy(), ofThenable].map((one) => [
          one,
          'was a spy that does not record what its promises gave | Hint: await the result of its call, and assert on that.',
        ]),
      ],
    }),
    row(h.hasResolved(1), 'a spy that has resolved to <1>', {
      match: [
        [
          resolving(
            async () => raise(),
            async () => 1,
          ),
          '(call 2)(resolved) was <1>, expected not <1>',
        ],
      ],
      mismatch: [[resolving(async () => 2), '(call 1)(resolved) was <2>, expected <1>']],
      unjudged: [
        [
          resolving(async () => 2, PENDING),
          'had a promise from call 2 that was still pending | Hint: await that call first, or write await eventually(() => spy, hasResolved(…)).',
        ],
      ],
    }),
  ],
  wasCalledOnceWith: [
    row(h.wasCalledOnceWith(1), 'a spy whose only call was with [1]', {
      match: [[spy([1]), '(call 1) was [1], expected not [1]']],
      mismatch: [
        [spy([2]), '(call 1)[0] was <2>, expected <1>'],
        [spy([1], [1]), 'was called 2 times: [1], [1]'],
        [spy(), 'was never called'],
      ],
      unjudged: [NO_SPY],
    }),
  ],
  hasCalls: [
    row(h.hasCalls([[1], [2]]), 'a spy whose calls are [[1], [2]]', {
      match: [[spy([1], [2]), 'was [[1], [2]]']],
      mismatch: [
        [spy([1], [3]), '(call 2)[0] was <3>, expected <2>'],
        [spy([1]), '(call 2) [2] was missing | (call 1) [1]'],
        [
          spy([1], [2], [2]),
          '(call 3) [2] was not expected (it repeats (call 2)) | (call 2) [2] | + (call 3) [2]',
        ],
        [spy(), 'was never called'],
      ],
      unjudged: [NO_SPY],
    }),
    row(
      h.hasCalls(h.everyItem(h.hasItem(1))),
      'a spy whose calls are a collection in which every item is a collection containing <1>',
      {
        match: [[spy([2, 1]), 'was [[2, 1]], in which every item matched']],
        mismatch: [[spy([1], []), '(call 2) had no item matching <1> in []']],
      },
    ),
    refuses(() => h.hasCalls(['delete', 7]), TypeError, 'wasCalledWith(…) or hasCalls(hasItem('),
    refuses(() => h.hasCalls(2), TypeError, 'an array of arguments for each call'),
    refuses(() => h.hasCalls([1], [2]), TypeError, 'in one array'),
  ],
  hasReturned: [
    row(h.hasReturned(), 'a spy that has returned', {
      match: [[spy([]), 'returned [undefined]']],
      mismatch: [
        [spy(), 'was never called'],
        [giving(raise), 'was called 1 time: [[Function raise]], and never returned'],
      ],
      unjudged: [NO_SPY],
    }),
    row(h.hasReturned(1), 'a spy that has returned <1>', {
      match: [[giving(raise, () => 1), '(call 2)(returned) was <1>, expected not <1>']],
      mismatch: [[giving(() => 2), '(call 1)(returned) was <2>, expected <1>']],
    }),
  ],
  wasCalledBefore: [
    row(h.wasCalledBefore(middle), 'a spy first called before [Function mockConstructor]', {
      match: [[early, 'was first called before it']],
      mismatch: [
        [late, 'was first called after it'],
        [spy(), 'was never called'],
      ],
      unjudged: [NO_SPY, [sinon.spy(), 'was a spy that keeps no order in common with it']],
    }),
    refuses(() => h.wasCalledBefore(() => {}), TypeError, 'needs a spy'),
  ],
  wasCalled: [
    row(h.wasCalled(), 'a spy that was called', {
      match: [[spy([1], []), 'was called 2 times: [1], []']],
      mismatch: [[spy(), 'was never called']],
      unjudged: [NO_SPY],
    }),
  ],
  wasCalledTimes: [
    row(h.wasCalledTimes(0), 'a spy whose number of calls is <0>', {
      match: [[spy(), 'was never called']],
      mismatch: [[spy([1]), 'was called 1 time: [1]']],
      unjudged: [NO_SPY],
    }),
    refuses(() => h.wasCalledTimes(), TypeError, 'a whole number'),
  ],
  wasCalledWith: [
    row(h.wasCalledWith('a', { n: 1 }), 'a spy called with ["a", { n: 1 }]', {
      match: [[spy([], ['a', { n: 1 }]), '(call 2) was ["a", { n: 1 }], expected not ["a", { n: 1 }]']],
      mismatch: [
        [
          spy(['b'], ['a', { n: 2 }]),
          'was called 2 times: ["b"], ["a", { n: 2 }]; the nearest: | (call 2)[1].n was <2>, expected <1>',
        ],
        [
          spy(['a', { n: 1 }, undefined]),
          '(call 1)[2] undefined was not expected | Hint: a call must have exactly these arguments. To check only the first ones, write hasCalls(hasItem(startsWithItems(…))). To mean all of them, write hasCalls(hasItem([…])).',
        ],
        [spy(), 'was never called'],
      ],
      unjudged: [NO_SPY],
    }),
    refuses(() => h.wasCalledWith(h.anything), TypeError, 'anything()'),
  ],
  wasLastCalledWith: [
    row(h.wasLastCalledWith(1), 'a spy whose last call was with [1]', {
      match: [[spy([2], [1]), '(call 2) was [1], expected not [1]']],
      mismatch: [
        [spy([1], [2]), '(call 2)[0] was <2>, expected <1>'],
        [spy(), 'was never called'],
      ],
    }),
  ],
  wasNthCalledWith: [
    row(h.wasNthCalledWith(2, 1), 'a spy whose call 2 was with [1]', {
      match: [[spy([2], [1], [3]), '(call 2) was [1], expected not [1]']],
      mismatch: [[spy([1]), 'was called 1 time: [1]']],
    }),
    refuses(() => h.wasNthCalledWith(0), RangeError, 'counting from 1'),
  ],
};
