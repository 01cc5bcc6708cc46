import fc from 'fast-check';
import {
  allOf,
  anyOf,
  anything,
  assertThat,
  equalTo,
  everyItem,
  hasItem,
  hasProperty,
  not,
  returns,
} from '../../index';
import { DOUBTS, spyCalledWith } from '../support/doubt-cases';
import { collectWarnings, strictly, strictResultOf } from '../support/doubts';
import { verdictOf } from '../support/outcome';
import { value, withMatcher } from './arbitraries';
import { law, testWrongMatchers } from './law';

collectWarnings();

/** Each puts a value into a larger one, and its matcher into one that has the same verdict on that. */
const PLACES = [
  [(actual) => ({ part: actual }), (one) => hasProperty('part', one)],
  [(actual) => [actual], hasItem],
  [(actual) => new Set([actual]), everyItem],
  [(actual) => ({ list: [actual] }), (one) => equalTo({ list: [one] })],
  [(actual) => () => actual, returns],
  [(actual) => actual, (one) => allOf(anything(), one)],
  [(actual) => actual, (one) => anyOf(not(anything()), one)],
  [(actual) => actual, (one) => not(not(one))],
];
const places = fc.array(fc.constantFrom(...PLACES), { maxLength: 2 });

/** The negation of a matcher, with some places inside the `not` and some around it. */
function placed(actual, matcher, inside, around) {
  const put = (pair, [hold, reach]) => [hold(pair[0]), reach(pair[1])];
  const [inner, reaching] = inside.reduce(put, [actual, matcher]);
  return around.reduce(put, [inner, not(reaching)]);
}

const known = fc.constantFrom(...Object.values(DOUBTS));

law(
  'no doubt changes what matches answers, nor an assertion without the strict entry',
  {
    given: [
      fc.oneof(
        withMatcher(value),
        known.map(({ actual, written }) => [actual, written]),
      ),
      places,
      places,
    ],
    outcomes: ['passes', 'fails', 'in doubt'],
  },
  (_h, pair, inside, around) => {
    const [actual, matcher] = placed(...pair, inside, around);
    const [verdict, result] = [verdictOf(actual, matcher), strictResultOf(actual, matcher)];
    expect([strictly(() => verdictOf(actual, matcher)), result !== 'fails']).toEqual([
      verdict,
      verdict === 'match',
    ]);
    if (verdict === 'match') assertThat(actual, matcher);
    return result;
  },
);

/** A doubt means that the likely reading fails and the literal one passes. Without one, the two readings agree. */
function followAdvice({ actual, written, likely, literal }, inside, around) {
  const results = [written, likely, literal].map((one) =>
    strictResultOf(...placed(actual, one, inside, around)),
  );
  expect(results).toEqual(
    results[0] === 'in doubt' ? ['in doubt', 'fails', 'passes'] : Array(3).fill(results[0]),
  );
  return results[0];
}

law(
  'at any depth, each piece of advice ends a known doubt',
  { given: [known, places, places], outcomes: ['in doubt'] },
  (_h, doubt, inside, around) => {
    expect(followAdvice(doubt, inside, around)).toBe('in doubt');
    return 'in doubt';
  },
);

const small = fc.constantFrom('a', 'b', 'ab');
const record = fc.record(
  { a: small, b: fc.oneof(small, fc.record({ c: small, d: small }, { requiredKeys: ['c'] })) },
  { requiredKeys: ['a'] },
);
const some = (item) => fc.array(item, { minLength: 1, maxLength: 2 });

/** Each row of doubts, with the value and the argument that it is tried on. */
const ROWS = {
  'a plain object': [
    some(record),
    record,
    (h, list, plain) => [list, ...[plain, h.hasDeepProperties(plain), h.equalTo(plain)].map(hasItem)],
  ],
  'a plain string': [
    small,
    small,
    (h, text, part) => [
      new Error(text),
      ...[part, h.containsString(part), h.equalTo(part)].map(h.hasMessage),
    ],
  ],
  'the first arguments': [
    some(some(small)),
    some(small),
    (h, calls, args) => [
      spyCalledWith(...calls),
      h.wasCalledWith(...args),
      h.hasCalls(hasItem(h.startsWithItems(...args))),
      h.hasCalls(hasItem(args)),
    ],
  ],
  'some items': [
    some(small),
    fc.tuple(small, small),
    (h, list, wanted) => [
      list,
      h.hasItems(...wanted),
      anyOf(...wanted.map(hasItem)),
      allOf(...wanted.map(hasItem)),
    ],
  ],
};

describe.each(Object.entries(ROWS))('%s', (_name, [actuals, args, forms]) => {
  law(
    'is in doubt exactly if its two readings disagree, and each piece of advice ends the doubt',
    { given: [actuals, args, places, places], outcomes: ['passes', 'fails', 'in doubt'] },
    (h, given, argument, inside, around) => {
      const [actual, written, likely, literal] = forms(h, given, argument);
      return followAdvice({ actual, written, likely, literal }, inside, around);
    },
  );
});

testWrongMatchers();
