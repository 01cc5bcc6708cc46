import * as h from '../../index';
import { failureOf, rejectionOf } from '../support/outcome';
import { raise, range } from '../support/values';

const { assertSoftly, is } = h;

test('lists every failure with its source line, as the value was then', () => {
  const list = [1];
  const error = failureOf(() =>
    assertSoftly((assertThat) => {
      assertThat(list, h.isEmpty());
      list.push(2);
      assertThat(1, is(1));
      assertThat('Second', { a: 1 }, is({ a: 2 }));
    }),
  );
  expect(error.message.replace(/\S*\/(assert-softly.test.ts:\d+):\d+/g, '$1').replace(/:\d+/g, ':N'))
    .toBe(`2 assertions failed

1) assert-softly.test.ts:N
Expected: an empty value
     but: was [1]

2) assert-softly.test.ts:N
Second
Expected: { a: 2 }
     but: .a was <1>, expected <2>`);
  const [first, second] = [...error.message.matchAll(/ts:(\d+)/g)].map(([, line]) => Number(line));
  expect(second - first).toBe(3);
  expect(error.mismatches.map(({ path }) => path)).toEqual(['', '.a']);
  expect(error.stack.split(/\n +at /)[1]).toContain(`assert-softly.test.ts:${first - 1}`);
});

test('passes quietly, and an async block gives a promise', async () => {
  expect(assertSoftly((assertThat) => assertThat(1, is(1)))).toBeUndefined();
  const error = await rejectionOf(assertSoftly(async (assertThat) => assertThat(await 1, is(2))));
  expect(error.message).toMatch(/^1 assertion failed\n/);
  expect(error.stack.split(/\n +at /)[1]).toContain('assert-softly.test.ts');
});

test('what the block throws is kept, and so are the failures before it', async () => {
  const thrown = new Error('boom');
  const block = (assertThat) => (assertThat(1, is(2)), raise(thrown));
  for (const error of [
    failureOf(() => assertSoftly(block)),
    await rejectionOf(assertSoftly(async (assertThat) => block(assertThat))),
  ]) {
    expect(error.message).toMatch(/^1 assertion failed, and then the block threw Error\("boom"\)[^]*was <1>/);
    expect(error.cause).toBe(thrown);
  }
  expect(() => assertSoftly((_assertThat) => raise(thrown))).toThrow(thrown);
});

test.each([
  [20, 'Expected'],
  [60, '60) assert-softly.test.ts'],
  [1000, '… and 9'],
])('%i failures share the room of one message', (count, text) => {
  const error = failureOf(() =>
    assertSoftly((assertThat) => range(count).forEach((n) => assertThat(n, is('x'.repeat(200))))),
  );
  expect(error.message.length).toBeLessThanOrEqual(4000);
  expect(error.message).toContain(text);
  expect(error.mismatches).toHaveLength(count);
});

test('misuse is refused', () => {
  let late;
  assertSoftly((assertThat) => void (late = assertThat));
  expect(() => late(1, is(1))).toThrow(/has ended/);
  expect(() => assertSoftly((assertThat) => assertThat(1, 1))).toThrow(TypeError);
  expect(() => assertSoftly()).toThrow(/a block/);
});

test.each([
  {
    name: 'assertSoftly',
    inner: () => h.assertSoftly((assertThat) => assertThat({ n: 1 }, h.equalTo({ n: 2 }))),
  },
  { name: 'eventually', inner: () => h.eventually(() => ({ n: 1 }), h.equalTo({ n: 2 }), { timeout: 5 }) },
])('a failed $name inside the block keeps its layout and its mismatches', async ({ inner }) => {
  const error = await rejectionOf(
    h.assertSoftly(async (assertThat) => {
      assertThat('a', h.is('b'));
      await inner();
    }),
  );
  expect(error.message).toMatch(/\n +Expected: (eventually )?\{ n: 2 }\n +but: /);
  expect(error.mismatches).toEqual([
    { path: '', text: 'was "a"' },
    { path: '.n', text: 'was <1>, expected <2>' },
  ]);
});

describe('a failure inside a helper names the line of the block too', () => {
  const checkAge = (assertThat, age) => assertThat(age, h.greaterThan(17));
  const checkUser = (assertThat, age, depth) =>
    depth > 0 ? checkUser(assertThat, age, depth - 1) : checkAge(assertThat, age);
  const checkLater = async (assertThat, age) => checkAge(assertThat, await age);
  const here = () => Number(/:(\d+):\d+\)?$/.exec(new Error().stack.split('\n')[2])[1]);
  const blockLines = ({ message }) =>
    Array.from(message.matchAll(/^\d\) \S+?(?:, called from \S+:(\d+):\d+)?$/gm), ([, line]) => Number(line));

  test('however deep the helper is', () => {
    const start = here();
    const block = (assertThat) => {
      checkAge(assertThat, 1);
      checkUser(assertThat, 2, 20);
      assertThat(3, is(4));
    };
    expect(blockLines(failureOf(() => assertSoftly(block)))).toEqual([start + 2, start + 3, NaN]);
  });

  test('after an await', async () => {
    const start = here();
    const block = async (assertThat) => {
      await checkLater(assertThat, 1);
      checkAge(assertThat, 2);
      assertThat(3, is(4));
    };
    const run = async () => {
      await assertSoftly(block);
    };
    expect(blockLines(await rejectionOf(run()))).toEqual([start + 2, start + 3, NaN]);
  });
});
