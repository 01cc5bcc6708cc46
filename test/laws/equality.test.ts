import fc from 'fast-check';
import { expectWellFormed } from '../support/message-rules';
import { failureOf, verdictOf } from '../support/outcome';
import { VERDICTS } from '../support/property';
import { copy, data, dataPair, places } from './arbitraries';
import { law, testWrongMatchers } from './law';

const kindOf = (value) => (Object(value) !== value ? 'a primitive' : (value.constructor?.name ?? 'Object'));

law(
  'equality is reflexive, and a copy is equal, in whatever order it was built',
  { given: [data], outcomes: ['a primitive', 'Array', 'Object', 'Set', 'Map', 'Date', 'Error'], effort: 10 },
  (h, original) => {
    expect([original, copy(original)].map((actual) => verdictOf(actual, h.equalTo(original)))).toEqual([
      'match',
      'match',
    ]);
    return kindOf(original);
  },
);

/** Beside a part that hides its content, two equal values cannot be judged. */
const pair = fc.oneof(
  dataPair,
  dataPair.map((sides) => sides.map((side) => [side, new WeakMap()])),
);

law(
  'equality is symmetric, and the same inside a Set',
  { given: [pair], outcomes: VERDICTS, effort: 10 },
  (h, [one, other]) => {
    const verdict = verdictOf(one, h.equalTo(other));
    expect([
      verdictOf(other, h.equalTo(one)),
      verdictOf(new Set([[one], 1]), h.equalTo(new Set([1, [other]]))),
    ]).toEqual([verdict, verdict]);
    return verdict;
  },
);

law(
  'after one change anywhere, the failure names just that path',
  { given: [fc.array(data, { minLength: 1 }), fc.nat()], outcomes: ['at the top', 'further in'], effort: 10 },
  (h, original, pick) => {
    const changed = copy(original);
    const all = [...places(changed)];
    const [path, write] = all[pick % all.length];
    write(12_345);
    const { message, mismatches } = failureOf(() => h.assertThat(changed, h.equalTo(original)));
    expect([mismatches.map((mismatch) => mismatch.path), message]).toEqual([
      [path],
      expect.stringContaining(`${path} was <12345>`),
    ]);
    expectWellFormed(message);
    return /^\[\d+]$/.test(path) ? 'at the top' : 'further in';
  },
);

law(
  'one inserted or removed item is one difference',
  { given: [fc.array(data), data, fc.nat()], outcomes: ['first', 'inside', 'last'] },
  (h, shorter, item, pick) => {
    const index = pick % (shorter.length + 1);
    const longer = copy(shorter).toSpliced(index, 0, item);
    const count = (actual, expected) =>
      failureOf(() => h.assertThat(actual, h.equalTo(expected))).mismatches.length;
    expect([count(longer, shorter), count(shorter, longer)]).toEqual([1, 1]);
    return index === 0 ? 'first' : index < shorter.length ? 'inside' : 'last';
  },
);

testWrongMatchers();
