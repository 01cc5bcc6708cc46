import * as h from '../../index';
import { describedMismatch, messageOf, mismatchOf } from '../support/outcome';
import { range } from '../support/values';

const ids = (...list) => list.map((id) => ({ id }));

describe('the hint of describeMismatch that only the order differs', () => {
  const isHinted = (actual, matcher) => describedMismatch(actual, matcher).includes('in another order');
  const reversed = (count) => [ids(...range(count)), h.equalTo(ids(...range(count)).reverse())];

  test.each([2, 100])('is given for %i records', (count) => {
    expect(isHinted(...reversed(count))).toBe(true);
  });

  test.each([
    ['a list too long to check', ...reversed(101)],
    ['records that differ', ids(1, 2), h.equalTo(ids(2, 3))],
    ['numbers, whose order is plain to see', [1, 2], h.equalTo([2, 1])],
    ['patterns, which could pair in other ways', ids(1, 2), h.equalTo(ids(h.is(2), 1))],
    ['a comparison by data', ids(1, 2), h.equivalentTo(ids(2, 1))],
  ])('is not given for %s', (_name, actual, matcher) => {
    expect(isHinted(actual, matcher)).toBe(false);
  });
});

describe('an item that is there, but not often enough', () => {
  const positive = () => h.greaterThan(0);
  const same = positive();

  test.each([
    ['a value wanted twice', [1], [1, 1], 'had 1 item matching <1>, but 2 were wanted'],
    ['a record wanted twice', ids(1), ids(1, 1), 'had 1 item matching { id: 1 }, but 2 were wanted'],
    ['a value that a matcher took', [1], [1, positive()], /had 1 item .* but it was needed for another/],
    ['values that matchers took', [1, 2], [1, 2, positive()], /had 2 items .* each was needed for another/],
    ['two matchers after one item', [1], [positive(), h.lessThan(2)], /but it was needed for another/],
    ['a value beside a matcher', [1, 1], [1, 1, 1, positive()], /matching <1>, but 3 were wanted/],
    ['one matcher given twice', [1], [same, same], /had 1 item .* but 2 were wanted/],
  ])('is told for %s', (_name, actual, expected, words) => {
    expect(mismatchOf(actual, h.containsInAnyOrder(...expected))).toMatch(words);
  });
});

describe('the nearest leftover', () => {
  const rows = (count, name) => range(count).map((id) => ({ id, name }));
  const searches = (count) =>
    mismatchOf(rows(count, 'a'), h.hasSameItemsAs(rows(count, 'b'))).split('the nearest is').length - 1;

  test('is sought for further items only while the leftovers are few', () => {
    expect([searches(3), searches(400), searches(600), searches(1500)]).toEqual([3, 2, 1, 1]);
  });
});

describe('a RegExp given as a value', () => {
  test('is pointed out if the text holds it', () => {
    expect(messageOf(['abc'], h.hasItem(/b/))).toContain('write matchesPattern(/b/)');
    expect(messageOf(['abc'], h.not(h.hasItem(/b/)))).toContain(
      'was "abc", which is no RegExp, but in which /b/ is found',
    );
  });

  test.each([['xyz'], [['b']]])('is not pointed out for %j', (item) => {
    expect(messageOf([item], h.hasItem(/b/))).not.toContain('matchesPattern');
  });
});
