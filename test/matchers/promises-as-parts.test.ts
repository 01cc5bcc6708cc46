import * as h from '../../index';
import { messageOf, verdictOf } from '../support/outcome';

const PROMISES = [
  h.everyItem,
  h.hasItem,
  h.hasItems,
  h.containsExactly,
  h.containsInAnyOrder,
  h.endsWithItems,
].flatMap((factory) =>
  [h.truthy(), h.falsy(), h.not(h.isFalse())].map((item) => [[Promise.resolve(false)], factory(item)]),
);

test.each(PROMISES)('an item that was not awaited cannot be judged: %#', (actual, matcher) => {
  expect(verdictOf(actual, matcher)).toBe('unjudged');
  for (const one of [matcher, h.not(matcher)]) expect(messageOf(actual, one)).toContain('Promise.all');
});

test.each([
  [{ done: Promise.resolve() }, h.hasProperty('done', h.isDefined())],
  [{ done: Promise.resolve() }, h.hasProperty('done', h.truthy())],
  [[Promise.resolve()], h.everyItem(h.allOf(h.isPromise(), h.truthy()))],
])('a promise is judged where it is not taken for its result: %#', (actual, matcher) => {
  expect(() => h.assertThat(actual, matcher)).not.toThrow();
});

test('a promise among the items is an object without that property', () => {
  expect(verdictOf([{ cancel: 1 }, Promise.resolve()], h.hasItemCount(1, h.hasProperty('cancel', 1)))).toBe(
    'match',
  );
});
