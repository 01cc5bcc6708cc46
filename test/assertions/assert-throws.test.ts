import * as h from '../../index';
import { butOf, failureOf, messageOf, rejectionOf } from '../support/outcome';

class BillingError extends Error {
  code = 'CARD';
}
const declined = new BillingError('The card was declined');
const throwing = (error) => () => {
  throw error;
};
const firstFrame = (error) => error.stack.split(/\n +at /)[1];

describe('assertThrows and assertRejects', () => {
  const RIGHT = [
    [],
    [BillingError],
    [Error, /card/],
    [undefined, declined.message],
    [h.hasProperty('code', 'CARD')],
  ];
  const WRONG = [[RangeError], [BillingError, 'card'], [h.hasProperty('code', 'PIN')], [undefined]];

  test.each([...RIGHT, [/card/]].map((args) => [args]))('give the very error back: %#', async (args) => {
    const action = jest.fn(throwing(declined));
    expect(h.assertThrows(action, ...args)).toBe(declined);
    expect(await h.assertRejects(action, ...args)).toBe(declined);
    expect(await h.assertRejects(Promise.reject(declined), ...args)).toBe(declined);
    expect(action).toHaveBeenCalledTimes(2);
  });

  test.each(WRONG.map((args) => [args]))('fail as throws and rejected do: %#', async (args) => {
    const thrown = failureOf(() => h.assertThrows(throwing(declined), ...args));
    const rejected = await rejectionOf(h.assertRejects(Promise.reject(declined), ...args));
    const viaMatcher = await rejectionOf(h.promiseThat(Promise.reject(declined), h.rejected(...args)));
    expect(thrown.message).toBe(messageOf(throwing(declined), h.throws(...args)));
    expect(rejected.message).toBe(viaMatcher.message);
    for (const error of [thrown, rejected]) {
      expect(firstFrame(error)).toContain('assert-throws.test.ts');
      expect(error.cause.message).toBe(declined.message);
    }
  });

  test('a RegExp searches the message, and a thrown string is its own message', () => {
    expect(h.assertThrows(throwing('no card'), /card/)).toBe('no card');
    expect(failureOf(() => h.assertThrows(throwing(declined), /PIN/)).message).toContain(
      '(thrown).message was',
    );
  });

  test('they fail if nothing goes wrong, and not if undefined is thrown', async () => {
    expect(butOf(failureOf(() => h.assertThrows(() => 1)).message)).toBe('returned <1>');
    expect(butOf((await rejectionOf(h.assertRejects(async () => 1))).message)).toBe('was fulfilled with <1>');
    expect(h.assertThrows(throwing(undefined))).toBeUndefined();
  });

  test.each([
    [() => h.assertThrows(BillingError, throwing(declined)), 'Write assertThrows(() => …, BillingError)'],
    [() => h.assertThrows(class Oops {}, throwing(1)), 'the class second'],
    [() => h.assertThrows(TypeError), 'the class second'],
    [() => h.assertThrows(async () => Promise.reject(declined)), 'await assertRejects'],
    [() => h.assertThrows(Promise.reject(declined)), 'await assertRejects'],
    [() => h.assertThrows(42), '() => parse(text)'],
    [() => h.assertThrows(throwing(declined), 'card'), 'hasMessage(…)'],
    [() => h.assertThrows(throwing(declined), /card/, 'why'), 'Give one of them'],
    [() => h.assertThrows(throwing(declined), Error, /card/, 'why'), 'at most'],
    [() => h.assertRejects(BillingError, Promise.reject(declined)), 'the class second'],
    [() => h.assertRejects(Promise.reject(declined), 'card'), 'a RegExp'],
    [() => h.assertRejects(42), 'a promise that was not awaited'],
  ])('misuse is refused with the fix, and leaves no unhandled rejection: %#', async (misuse, words) => {
    const error = await rejectionOf(Promise.resolve().then(misuse));
    expect([error.name, error.message]).toEqual(['TypeError', expect.stringContaining(words)]);
  });
});
