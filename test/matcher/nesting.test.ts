// A matcher of a user's own that passes its description on to another matcher.
import * as h from '../../index';
import { failureOf, messageOf, mismatchOf } from '../support/outcome';
import { range } from '../support/values';

class Boxed extends h.TypeSafeMatcher {
  constructor(inner, words = 'content ') {
    super('object');
    Object.assign(this, { inner: h.asMatcher(inner), words });
  }
  matchesSafely(box) {
    return this.inner.matches(box.value);
  }
  describeTo(description) {
    description.appendText('boxed ').appendDescriptionOf(this.inner);
  }
  describeMismatchSafely(box, description) {
    this.inner.describeMismatch(box.value, description.appendText(this.words));
  }
}

const inList = (value, matcher) => mismatchOf([{ value }], h.everyItem(matcher));

test.each([
  [{ n: 1 }, { n: 2 }, '[0] content .n was <1>, expected <2>'],
  [1, 2, '[0] content was <1>, expected boxed <2>'],
  [
    'a',
    h.greaterThan(2),
    '[0] content was "a" (a string, not a number), expected boxed a number greater than <2>',
  ],
  [
    { a: 1, b: 1 },
    { a: 2, b: 2 },
    '[0] content 2 differences | .a was <1>, expected <2> | .b was <1>, expected <2>',
  ],
  [{ value: { n: 1 } }, new Boxed({ n: 2 }), '[0] content content .n was <1>, expected <2>'],
  [{ value: 1 }, new Boxed(2), '[0] content content was <1>, expected boxed boxed <2>'],
  [
    1,
    h.anyOf(2, 3),
    '[0] content matched none of the alternatives | 1. was <1>, expected <2> | 2. was <1>, expected <3>',
  ],
])('the failure says what was expected once: %#', (value, inner, text) => {
  expect(inList(value, new Boxed(inner))).toBe(text);
});

test('without words of its own, it has the paths of the inner matcher', () => {
  const matcher = h.everyItem(new Boxed({ a: 2, b: [2] }, ''));
  const { mismatches } = failureOf(() => h.assertThat([{ value: { a: 1, b: [1] } }], matcher));
  expect(mismatches.map(({ path }) => path)).toEqual(['[0].a', '[0].b[0]']);
});

test('it takes part in the search for the nearest', () => {
  const boxes = [{ value: { a: 0, b: 0 } }, { value: { a: 1, b: 0 } }];
  expect(mismatchOf(boxes, h.hasItem(new Boxed({ a: 1, b: 1 })))).toMatch(
    /nearest: \| \[1] content \.b was <0>/,
  );
});

test('a long value in it is laid out in lines, and cut to fit', () => {
  const rows = (count) => range(count).map((id) => ({ id, name: `A rather long name, number ${id}` }));
  expect(messageOf({ value: rows(4) }, new Boxed(h.isNull()))).toMatch(/content was \[\n +\{ id: 0, .*},\n/);
  expect(messageOf({ value: rows(400) }, new Boxed(h.isNull()))).toMatch(/… \d+ more\s*]$/);
});

test('the hint and the cause of the inner matcher reach the failure', () => {
  expect(inList([1, null], new Boxed(h.everyItem(h.greaterThan(0))))).toMatch(/\| Hint: for mixed data/);
  const error = failureOf(() => h.assertThat({ value: () => JSON.parse('{') }, new Boxed(h.returns(1))));
  expect(error.cause.name).toBe('SyntaxError');
});

test('the description that it is handed gives the whole text so far', () => {
  let text;
  class Spying extends Boxed {
    describeMismatchSafely(box, description) {
      super.describeMismatchSafely(box, description);
      text = String(description.appendValueList(' (', ', ', ')', [1, 'a']));
    }
  }
  messageOf({ value: { a: 1, b: 1 } }, new Spying({ a: 2, b: 2 }));
  expect(text).toBe('content 2 differences\n.a was <1>, expected <2>\n.b was <1>, expected <2> (<1>, "a")');
});

test("a user's own Description gets a built-in matcher's words as text", () => {
  const texts = [];
  const own = { appendText: (text) => (texts.push(text), own) };
  h.hasItem(2).describeTo(own);
  h.equalTo({ n: 2 }).describeMismatch({ n: 1 }, own);
  expect(texts).toEqual(['a collection containing <2>', '.n was <1>, expected <2>']);
});

test('a value is printed when it is appended', () => {
  const changing = {
    matches: () => false,
    describeTo: (description) => description.appendText('nothing'),
    describeMismatch(list, description) {
      description.appendValue(list);
      list.length = 0;
    },
  };
  expect(mismatchOf([1, 2], changing)).toBe('[1, 2]');
});

test('each level of nesting is explained once', () => {
  const describeMismatch = jest.fn();
  const last = { matches: () => false, describeTo() {}, describeMismatch };
  const [value, matcher] = range(20).reduce(
    ([box, inner]) => [{ value: box }, new Boxed(inner, '')],
    [1, last],
  );
  messageOf(value, matcher);
  expect(describeMismatch).toHaveBeenCalledTimes(1);
});
