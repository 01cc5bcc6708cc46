import * as h from '../../index';
import { rejectionOf } from '../support/outcome';
import { raise } from '../support/values';

const { fulfilled, promiseThat, rejected } = h;

test('takes a promise, a thenable or a function, and a throw is a rejection', async () => {
  await expect(promiseThat(Promise.resolve(1), fulfilled(1))).resolves.toBeUndefined();
  await promiseThat({ then: (resolve) => resolve(1) }, h.not(rejected()));
  await promiseThat(async () => raise(), h.anyOf(fulfilled(), rejected(Error, 'G')));
  await promiseThat(() => raise(), rejected());
});

test("fails with the reason, at the caller's line", async () => {
  const error = await rejectionOf(promiseThat('Lookup', Promise.reject(new Error('x')), fulfilled(1)));
  expect(error).toBeInstanceOf(h.AssertionFailedError);
  expect(error.message).toBe(
    'Lookup\nExpected: a promise fulfilled with <1>\n     but: was rejected with Error("x")',
  );
  expect(error.stack.split(/\n +at /)[1]).toContain('promise-that.test.ts');
});

test('a custom matcher gets the result', async () => {
  const matches = jest.fn(() => true);
  await promiseThat(Promise.resolve(1), { matches, describeTo() {}, describeMismatch() {} });
  expect(matches).toHaveBeenCalledWith({ status: 'fulfilled', value: 1 });
});

test('the matchers work on what allSettled gives', async () => {
  expect(
    h
      .containsExactly(fulfilled(1), rejected(h.is('no')))
      .matches(await Promise.allSettled([1, Promise.reject('no')])),
  ).toBe(true);
});

test.each([
  [() => promiseThat(Promise.reject(new Error('x')), h.not(h.equalTo(1))), 'fulfilled(…) or rejected(…)'],
  [() => promiseThat(Promise.reject(new Error('x')), rejected), 'rejected()'],
  [() => promiseThat(1, fulfilled(1)), 'not awaited'],
])('refuses misuse %#', async (start, fix) => {
  const error = await rejectionOf(start());
  expect([error.name, error.message]).toEqual(['TypeError', expect.stringContaining(fix)]);
});

test('the result of a promise is an object like any other', async () => {
  const matcher = h.allOf(h.fulfilled(), h.hasProperty('value', 3));
  await expect(h.promiseThat(Promise.resolve(3), matcher)).resolves.toBeUndefined();
});
