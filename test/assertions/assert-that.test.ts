import * as h from '../../index';
import { failureOf } from '../support/outcome';
import { cycle } from '../support/values';

const { assertThat } = h;

test('the message, without a reason and with one', () => {
  expect(failureOf(() => assertThat(5, h.is(h.between(2, 4)))).message).toBe(
    '\nExpected: a number between <2> and <4>\n     but: was <5>',
  );
  expect(
    failureOf(() =>
      assertThat('Team not created', 'Los Angeles Lakers', h.inArray(['Denver Nuggets', 'Utah Jazz'])),
    ).message,
  ).toBe(
    'Team not created\nExpected: one of ["Denver Nuggets", "Utah Jazz"]\n     but: was "Los Angeles Lakers"',
  );
});

test('passing makes no text', () => {
  const [reason, describeTo] = [jest.fn(() => 'why'), jest.fn()];
  assertThat(
    reason,
    [1],
    h.hasItem(h.not({ matches: () => false, describeTo, describeMismatch: describeTo })),
  );
  expect([reason.mock.calls, describeTo.mock.calls]).toEqual([[], []]);
  expect(failureOf(() => assertThat(reason, 1, h.is(2))).message).toMatch(/^why\n/);
});

test('the error is plain data, and its stack starts at the caller', () => {
  const error = failureOf(() => assertThat(cycle(1n), h.equalTo(cycle(2n))));
  const mismatches = [{ path: '.n', text: 'was <1n>, expected <2n>' }];
  expect(JSON.parse(JSON.stringify(error))).toEqual({
    name: 'AssertionFailedError',
    message: error.message,
    mismatches,
  });
  expect(Object.keys(error)).toEqual([]);
  expect(error.stack.split(/\n +at /)).toEqual(
    expect.arrayContaining([`AssertionFailedError: ${error.message}`]),
  );
  expect(error.stack.split(/\n +at /)[1]).toContain('assert-that.test.ts');
});

test('fail throws the reason', () => {
  const error = failureOf(() => h.fail(() => 'Not reached'));
  expect([error.message, error.mismatches]).toEqual(['Not reached', []]);
  expect(error.stack.split('\n')[1]).toContain('assert-that.test.ts');
  expect(() => h.fail()).toThrow(TypeError);
});

test.each([
  [[true], 'isTrue()'],
  [['why', true], 'isTrue()'],
  [[1, 1], 'equalTo(…)'],
  [[null, h.isNull], 'isNull()'],
  [[new Date(), Date], 'instanceOf(Date)'],
  [[1, (n) => n > 0], 'satisfies'],
  [[1, h.is(1), 'why'], 'A reason goes first'],
  [[1, h.is(1), h.anything()], 'a reason that is a string'],
  [['why', 1, h.is(1), h.is(2)], 'allOf'],
])('misuse %# is an error that names the fix', (args, fix) => {
  expect(() => assertThat(...args)).toThrow(TypeError);
  expect(() => assertThat(...args)).toThrow(fix);
});

describe('a thenable', () => {
  const then = jest.fn();
  class Task {
    then() {
      then();
    }
  }
  const task = new Task();

  test.each([h.not(h.equalTo(1)), h.anything(), h.notNullValue(), h.instanceOf(Object), h.fulfilled()])(
    'is refused by %s',
    (matcher) => {
      expect(() => assertThat(task, matcher)).toThrow(/Await it first/);
      expect(then).not.toHaveBeenCalled();
    },
  );

  test.each([
    h.isPromise(),
    h.sameInstance(task),
    h.instanceOf(Task),
    h.not(h.instanceOf(Promise)),
    h.anyOf(1, h.describedAs('x', h.is(h.isPromise()))),
  ])('is accepted by %s', (matcher) => {
    expect(() => assertThat(task, matcher)).not.toThrow();
  });
});

describe('configure', () => {
  test('returns the previous settings, and keeps those not given', () => {
    const first = h.configure({ maxDifferences: 3 });
    expect(first).toEqual({ timeout: 1000, maxDifferences: 10, maxMessageLength: 4000 });
    expect(h.configure(first)).toEqual({ ...first, maxDifferences: 3 });
  });

  test.each([
    { timeout: -1 },
    { timeout: Infinity },
    { timeout: 5, maxDifferences: 0 },
    { maxMessageLength: '9' },
    { maxDiffs: 1 },
    undefined,
  ])('refuses %j, and changes nothing', (changes) => {
    expect(() => h.configure(changes)).toThrow(/^configure\(\) needs/);
    expect(h.configure({}).timeout).toBe(1000);
  });
});

test('a matcher may be the actual, with a reason', () => {
  for (const about of [h.matchesValue(3), h.instanceOf(h.BaseMatcher), h.not(h.hasDescription('a'))]) {
    expect(() => h.assertThat('why', h.between(2, 4), about)).not.toThrow();
  }
});

test('a message shows the items that a list had, although a finally block empties it', () => {
  const list = ['kept'];
  const failure = failureOf(() => {
    try {
      h.assertThat(list, h.isEmpty());
    } finally {
      list.length = 0;
    }
  });
  expect(failure.message).toContain('was ["kept"]');
});
