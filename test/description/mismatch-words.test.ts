import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import * as h from '../../index';
import { butOf, messageOf, mismatchOf } from '../support/outcome';

test.each(
  [
    [['a', 'b'], h.containsInAnyOrder('a', 'b', 'a'), 'had 1 item matching "a", but 2 were wanted'],
    [
      [5],
      h.containsInAnyOrder(5, h.greaterThan(1)),
      'had 1 item matching a number greater than <1>, but it was needed for another',
    ],
    [[{ id: 2 }, { id: 1 }], h.equalTo([{ id: 1 }, { id: 2 }]), 'the same items in another order'],
    ['caf\u00e9', h.equalTo('cafe\u0301'), 'only in Unicode normalisation'],
    ['a caf\u00e9 here', h.containsString('cafe\u0301'), 'only in Unicode normalisation'],
    [
      '{\n  "a": 1,\n  "b": "z"\n}',
      h.equalTo('{\n  "a": 1,\n  "b": "y"\n}'),
      '(parsed).b was "z", expected "y"',
    ],
    [[null], h.everyItem(expect.anything()), /expected Anything$/],
    [Temporal.Duration.from({ hours: 1 }), h.isNull(), 'was Duration("PT1H")'],
    [
      '{"a":1}',
      h.conformsTo(
        z
          .string()
          .transform((text) => JSON.parse(text))
          .pipe(z.object({ a: z.string() })),
      ),
      /^\.a Invalid input: expected string/,
    ],
    [new Map([[{}, 1]]), h.conformsTo(z.map(z.object({}), z.string())), /^(?!.*missing)/],
  ].map(([actual, matcher, words]) => ({ actual, matcher, words })),
)('$#: $words', ({ actual, matcher, words }) => {
  expect(mismatchOf(actual, matcher)).toMatch(words);
});

test('a long message is shown once, with the place where it first differs', () => {
  const message = messageOf(
    () => h.fail('Could not open the settings file because it is locked by another process'),
    h.throws(h.hasMessage(h.containsString('the settings file because it is missing'))),
  );
  expect(butOf(message)).toBe(
    'threw an AssertionFailedError | (thrown).message was "Could not open the settings file because it is locked by another process", which has "the settings file because it is " at index 15, but then "locked by another pr" instead of "missing"',
  );
});
