// A failure should lead to the bug, without a debugger.
import { EventEmitter } from 'node:events';
import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import * as h from '../../index';
import { callerLine } from '../../src/shared/call-site';
import { butOf, failureOf, messageOf, mismatchOf, rejectionOf } from '../support/outcome';

function explode() {
  const error = Object.assign(new RangeError('Too far', { cause: new Error('Root') }), { size: 1n });
  throw Object.assign(error, { self: error });
}

const failing = (actual, matcher) => async () => h.assertThat(actual, matcher);

test.each([
  ['throws', failing(explode, h.throws(TypeError))],
  ['not(throws())', failing(explode, h.not(h.throws()))],
  ['returns, nested', failing({ run: explode }, h.equalTo({ run: h.returns(1) }))],
  ['a getter', failing(Object.defineProperty({}, 'a', { get: explode }), h.hasProperty('a', 1))],
  ['fulfilled', () => h.promiseThat(explode, h.fulfilled())],
  ['rejected', () => h.promiseThat(explode, h.rejected(RangeError, 'Too near'))],
  ['eventually', () => h.eventually(explode, h.is(1), { timeout: 1 })],
  ['consistently', () => h.consistently(explode, h.is(1), { duration: 1 })],
  ['a soft assertion', async () => h.assertSoftly((assertThat) => assertThat(explode, h.returns(1)))],
  [
    "an emitter's error",
    async () => {
      const emitter = new EventEmitter();
      const waiting = h.assertEvent(emitter, 'ready');
      emitter.emit('error', await rejectionOf(Promise.resolve().then(explode)));
      return waiting;
    },
  ],
])(
  'under %s, the cause has the place of the throw, and nothing that a worker could not send',
  async (_name, run) => {
    const { cause } = await rejectionOf(run());
    expect(cause.stack).toMatch(/^RangeError: Too far\n +at .*(explode|\[as a])/);
    expect([cause.name, cause.message, cause.cause.message, Object.keys(cause)]).toEqual([
      'RangeError',
      'Too far',
      'Root',
      [],
    ]);
  },
);

test('a failure has no cause unless something with a stack was thrown', () => {
  expect(failureOf(() => h.assertThat(1, h.is(2)))).not.toHaveProperty('cause');
  expect(failureOf(() => h.assertThat(explode, h.allOf(h.throws(), h.isString())))).not.toHaveProperty(
    'cause',
  );
});

test('an assertion that fails inside a probe keeps its lines', async () => {
  const { message } = await rejectionOf(
    h.eventually(() => h.assertThat(1, h.is(2)), h.anything(), { timeout: 1 }),
  );
  expect(message).toMatch(/the probe threw an AssertionFailedError:\n {14}Expected: <2>\n {19}but: was <1>$/);
});

test.each(
  [
    [['a', 'b'], h.containsInAnyOrder('a', 'b', 'a'), 'had 1 item matching "a", but 2 were wanted'],
    [
      [5],
      h.containsInAnyOrder(5, h.greaterThan(1)),
      'had 1 item matching a number greater than <1>, but it was needed for another',
    ],
    [[{ id: 2 }, { id: 1 }], h.equalTo([{ id: 1 }, { id: 2 }]), 'the same items are there, in another order'],
    ['caf\u00e9', h.equalTo('cafe\u0301'), 'only in Unicode normalisation'],
    ['a caf\u00e9 here', h.containsString('cafe\u0301'), 'only in Unicode normalisation'],
    [
      '{\n  "a": 1,\n  "b": "z"\n}',
      h.equalTo('{\n  "a": 1,\n  "b": "y"\n}'),
      '(parsed).b was "z", expected "y"',
    ],
    [[null], h.everyItem(expect.anything()), /expected Anything$/],
    [Temporal.Duration.from({ hours: 1 }), h.isNull(), 'was Duration("PT1H")'],
    [
      '{"a":1}',
      h.conformsTo(
        z
          .string()
          .transform((text) => JSON.parse(text))
          .pipe(z.object({ a: z.string() })),
      ),
      /^\.a Invalid input: expected string/,
    ],
    [new Map([[{}, 1]]), h.conformsTo(z.map(z.object({}), z.string())), /^(?!.*missing)/],
  ].map(([actual, matcher, words]) => ({ actual, matcher, words })),
)('$#: $words', ({ actual, matcher, words }) => {
  expect(mismatchOf(actual, matcher)).toMatch(words);
});

test('a long message is shown once, with the place where it first differs', () => {
  const message = messageOf(
    () => h.fail('Could not open the settings file because it is locked by another process'),
    h.throws(h.hasMessage(h.containsString('the settings file because it is missing'))),
  );
  expect(butOf(message)).toBe(
    'threw an AssertionFailedError | (thrown).message was "Could not open the settings file because it is locked by another process", which has "the settings file because it is " at index 15, but then "locked by another pr" instead of "missing"',
  );
});

test('a mismatch of several lines is indented, and gets no tail', () => {
  const custom = {
    matches: () => false,
    describeTo: (d) => d.appendText('a'),
    describeMismatch: (_, d) => d.appendText('one\ntwo'),
  };
  expect(messageOf([1], h.everyItem(custom))).toMatch(/but: \[0] one\n {12}two$/);
});

test('a refusal names the fix that fits', () => {
  expect(() => h.assertThat(Promise.resolve(), h.isDefined())).toThrow('isPromise()');
  expect(() => h.assertThat(async () => {}, h.not(h.throws()))).toThrow('fulfilled()');
});

test('what a Zod check throws passes through, and an async one is still refused', () => {
  expect(() => h.assertThat(1, h.conformsTo(z.number().refine(explode)))).toThrow('Too far');
  expect(() => h.assertThat(1, h.conformsTo(z.number().refine(async () => true)))).toThrow(
    'returned a promise',
  );
});

test("the caller is found in Firefox's frames, whatever the functions are called", () => {
  const stack = 'checkErrorPage@http://h/lib.js:1:2\ncheckErrorPage@http://h/page.test.js:3:4\n';
  expect(callerLine({ message: '', stack })).toBe('http://h/page.test.js:3:4');
});
