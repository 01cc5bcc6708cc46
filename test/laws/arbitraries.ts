import fc from 'fast-check';
import * as h from '../../index';
import { rows as mainRows, rowsOf } from '../matchers/tables';
import { packTables } from '../matchers/tables/packs';

const packRows = rowsOf(packTables);
const rows = [...mainRows, ...packRows];
const matchersOf = (some) =>
  fc.constantFrom(...some.filter((row) => !row.runsUserCode).map((row) => row.matcher));

const key = fc.constantFrom('a', 'b', 'n', 'length', 'a.b');
const primitive = fc.oneof(
  fc.integer({ min: -1, max: 6 }),
  fc.constantFrom(null, undefined, true, NaN, -0, 0.8, 5n, '', 'a', 'ab', '5 kg', '[1]', 'a\nb\nc'),
  fc.string({ unit: 'binary', maxLength: 300, size: 'medium' }),
);

/** Plain data, of which a copy is equal. */
export const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    primitive,
    fc.array(tie('data'), { maxLength: 4 }),
    fc.dictionary(key, tie('data'), { maxKeys: 3 }),
    fc.array(tie('data'), { maxLength: 3 }).map((items) => new Set(items)),
    fc
      .array(fc.tuple(fc.oneof(key, tie('data')), tie('data')), { maxLength: 3 })
      .map((entries) => new Map(entries)),
    fc.oneof(
      fc.date(),
      fc.uint8Array({ maxLength: 3 }),
      tie('data').map((cause) => new Error('a', { cause })),
    ),
  ),
}));

// A promise is refused at the top.
const samples = rows
  .flatMap(({ cases }) => Object.values(cases).flatMap((list) => list.map(([actual]) => actual)))
  .filter((actual) => !h.isPromise().matches(actual));

/** Any value: plain data, or one that some matcher's table has a case for, alone or inside something. */
const sample = fc.constantFrom(...samples);
export const value = fc.oneof(
  data,
  sample,
  fc.array(fc.oneof(sample, primitive), { maxLength: 4 }),
  fc.dictionary(key, fc.oneof(sample, primitive)),
);

/** Trees of matchers, whose leaves are from the whole catalogue. */
export const { matcher } = fc.letrec((tie) => {
  const one = tie('matcher');
  const some = fc.array(one, { minLength: 1, maxLength: 3 });
  const apply = (factories, args) =>
    fc.tuple(fc.constantFrom(...factories), args).map(([factory, given]) => factory(...given));
  return {
    matcher: fc.oneof(
      { maxDepth: 3 },
      {
        weight: 3,
        // A matcher of a pack cannot judge most values, so it is chosen less often.
        arbitrary: fc.oneof({ weight: 7, arbitrary: matchersOf(mainRows) }, matchersOf(packRows)),
      },
      data.map(h.equalTo),
      apply(
        [
          h.not,
          h.hasItem,
          h.everyItem,
          h.hasValue,
          h.hasKey,
          h.hasCause,
          (inner) => h.hasItemCount(1, inner),
        ],
        fc.tuple(one),
      ),
      apply(
        [
          h.allOf,
          h.anyOf,
          h.noneOf,
          h.hasItems,
          h.containsExactly,
          h.containsInAnyOrder,
          h.containsInRelativeOrder,
          h.startsWithItems,
          h.endsWithItems,
        ],
        some,
      ),
      apply(
        [
          h.hasProperty,
          h.hasEntry,
          (name, inner) => h.hasProperties({ [name]: inner }),
          (name, inner) => h.equalTo({ [name]: inner }),
          (name, inner) => h.hasDeepProperties({ [name]: inner }),
        ],
        fc.tuple(key, one),
      ),
    ),
  };
});

/** A deep copy, made without the code under test. */
export function copy(original) {
  if (original instanceof Error) return new Error(original.message, { cause: copy(original.cause) });
  if (original instanceof Set || original instanceof Map) {
    return new original.constructor([...original].reverse().map(copy));
  }
  if (original instanceof Date || original instanceof Uint8Array) return new original.constructor(original);
  if (Array.isArray(original)) return original.map(copy);
  if (typeof original !== 'object' || original === null) return original;
  return Object.fromEntries(
    Object.entries(original)
      .reverse()
      .map(([name, part]) => [name, copy(part)]),
  );
}
