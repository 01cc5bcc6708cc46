import { EventEmitter } from 'node:events';
import * as h from '../../index';
import { failureOf, rejectionOf } from '../support/outcome';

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
