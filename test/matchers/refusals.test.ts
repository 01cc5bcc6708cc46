import { DateTime } from 'luxon';
import { z } from 'zod';
import * as h from '../../index';
import { hasJsonBody } from '../../packs/http';
import { messageOf } from '../support/outcome';

test.each([
  [() => h.assertThat('abc', h.startsWith('x'), h.notNullValue()), 'allOf'],
  [() => h.assertThat('abc', h.startsWith('a'), h.not('abc')), 'allOf'],
  [() => h.assertThat(() => 1, h.throws(), h.isDefined()), 'allOf'],
  [() => h.assertSoftly((assertThat) => assertThat('abc', h.emptyString(), h.truthy())), 'allOf'],
  [() => h.both(h.greaterThan(1), h.lessThan(3)), 'both(a).and(b)'],
  [() => h.both(1).and(2, 3), '.and(a).and(b)'],
  [() => h.either(1).or(2, 3), '.or(a).or(b)'],
  [() => h.asPredicate(h.isString(), h.isEmpty()), 'allOf'],
  [
    () =>
      h.containsString(
        'a',
        h.defineMatcher('string', 'a', () => true),
      ),
    'options',
  ],
  [() => h.wasCalled(3), 'wasCalledTimes'],
  [() => h.returns(), 'returns(anything())'],
  ...['equalTo', 'hasValue', 'hasKey', 'sameInstance', 'matchesValue'].map((name) => [
    () => h[name](),
    'needs one argument',
  ]),
  [() => h.isSorted((n) => -n), 'sortedBy'],
  [
    () =>
      h.assertThat(
        ['c', 'a'],
        h.sortedBy((a, b) => a.localeCompare(b)),
      ),
    'isSorted',
  ],
  [
    () =>
      h.assertThat(
        [3, 1],
        h.sortedBy((a, b) => (a < b ? -1 : 1)),
      ),
    'isSorted',
  ],
  [
    () =>
      h.assertThat(
        [{ n: 3 }, { n: 1 }],
        h.sortedBy((a, b) => a.n - b.n),
      ),
    'isSorted',
  ],
])('misuse %# is refused, with the fix', (action, fix) => {
  expect(action).toThrow(TypeError);
  expect(action).toThrow(fix);
});

test.each([
  [['-1', '1', '10'], h.sortedBy(parseInt)],
  [[-1, 1], h.sortedBy((n, _unused) => n)],
])('a key function may have a second parameter: %#', (actual, matcher) => {
  expect(() => h.assertThat(actual, matcher)).not.toThrow();
});

test('refusals and mismatches name the fix', async () => {
  await expect(h.eventually(() => {})).rejects.toThrow('eventually(probe, anything())');
  await expect(h.eventually(() => {}, { timeout: 5 })).rejects.toThrow('anything()');
  expect(() => h.hasItems(...[])).toThrow('list.length > 0 ? hasItems(...list) : anything()');
  expect(() => h.dateAfter(DateTime.now())).toThrow('with toJSDate()');
  expect(() => h.dateAfter({})).toThrow('needs a Date or a Temporal value');
  expect(messageOf(new Request('http://x.org'), hasJsonBody())).toContain('await request.json()');
});

function explode() {
  const error = Object.assign(new RangeError('Too far', { cause: new Error('Root') }), { size: 1n });
  throw Object.assign(error, { self: error });
}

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
