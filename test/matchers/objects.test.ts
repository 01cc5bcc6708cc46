import * as h from '../../index';
import { verdictOf } from '../support/outcome';

test.each([
  [{ a: 1 }, h.hasProperties({})],
  ['abc', h.hasProperty('length', 3)],
])('an empty pattern matches, and a string has properties: %#', (actual, matcher) => {
  expect(() => h.assertThat(actual, matcher)).not.toThrow();
});

const form = new FormData();
form.append('pin', '1');

test('FormData is a map', () => {
  expect(
    [h.hasEntry('pin', '1'), h.hasKey('pin'), h.hasValue('2')].map((matcher) => verdictOf(form, matcher)),
  ).toEqual(['match', 'match', 'mismatch']);
});
