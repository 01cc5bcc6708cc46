import fc from 'fast-check';
import * as h from '../../index';
import { rows as mainRows, rowsOf } from '../matchers/tables';
import { packTables } from '../matchers/tables/packs';
import { verdictOf } from '../support/outcome';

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

const leaves = mainRows.filter((row) => !row.runsUserCode).map((row) => row.matcher);

/** A matcher of the catalogue that has this verdict on a value, if one of the next few from `start` has. */
function leafWith(verdict, start, actual) {
  const some = Array.from({ length: 12 }, (_, step) => leaves[(start + step * 7) % leaves.length]);
  return some.find((leaf) => verdictOf(actual, leaf) === verdict);
}

/** The entries of a collection or a plain object. A value whose getter throws has none. */
function entriesOf(actual) {
  try {
    if (Array.isArray(actual) || actual instanceof Set || actual instanceof Map) return [...actual.entries()];
    return actual?.constructor === Object ? Object.entries(actual) : [];
  } catch {
    return [];
  }
}

/** A matcher that gives a part of the value to `inner`. A value without parts is given whole. */
function throughPart(actual, pick, inner) {
  const choose = (options) => options[pick % options.length];
  const entries = entriesOf(actual);
  if (entries.length === 0) return inner(actual);
  const [name, part] = entries[(pick >> 2) % entries.length];
  if (Array.isArray(actual) || actual instanceof Set) {
    const each = () => [...actual].map(inner);
    return choose([
      () => h.hasItem(inner(part)),
      () => h.everyItem(inner(part)),
      () => h.containsExactly(...each()),
      () => h.containsInAnyOrder(...each().reverse()),
    ])();
  }
  if (actual instanceof Map) {
    return choose([h.hasValue, (one) => h.hasEntry(h.sameInstance(name), one)])(inner(part));
  }
  return choose([
    (one) => h.hasProperty(name, one),
    (one) => h.hasProperties({ [name]: one }),
    (one) => h.hasDeepProperties({ [name]: one }),
    (one) => h.equalTo({ ...actual, [name]: one }),
  ])(inner(part));
}

/** Functions that build a matcher from a value. A matcher that is drawn blindly seldom matches, and these often do. */
export const { matcherFor } = fc.letrec((tie) => ({
  matcherFor: fc.oneof(
    { maxDepth: 3 },
    {
      weight: 4,
      arbitrary: fc
        .tuple(fc.constantFrom('match', 'match', 'mismatch', 'unjudged'), fc.nat(leaves.length))
        .map(
          ([verdict, start]) =>
            (actual) =>
              leafWith(verdict, start, actual) ?? h.equalTo(actual),
        ),
    },
    {
      weight: 3,
      arbitrary: fc.tuple(fc.nat(99), tie('matcherFor')).map(
        ([pick, inner]) =>
          (actual) =>
            throughPart(actual, pick, inner),
      ),
    },
    tie('matcherFor').map((inner) => (actual) => h.not(inner(actual))),
    fc.tuple(fc.constantFrom(h.allOf, h.anyOf), tie('matcherFor'), tie('matcherFor')).map(
      ([join, one, other]) =>
        (actual) =>
          join(one(actual), other(actual)),
    ),
    matcher.map((blind) => () => blind),
  ),
}));

/** A value from `values`, and a matcher that was built from it. */
export const withMatcher = (values) =>
  fc.tuple(values, matcherFor).map(([actual, build]) => [actual, build(actual)]);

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

/** Every place in a value that has a path of its own, with the way to write there. */
export function* places(holder, path = '') {
  const inMap = holder instanceof Map;
  let keys = [];
  if (inMap) {
    keys = [...holder.keys()].every((key) => /^[a-z.]+$/.test(typeof key === 'string' ? key : ''))
      ? [...holder.keys()]
      : [];
  } else if (holder instanceof Error) keys = ['cause'];
  else if (Array.isArray(holder)) keys = [...holder.keys()];
  else if (typeof holder === 'object' && holder?.constructor === Object) keys = Object.keys(holder);
  for (const key of keys) {
    const literal = JSON.stringify(key);
    const at = path + (inMap ? `.get(${literal})` : /^[a-z]+$/.test(key) ? `.${key}` : `[${literal}]`);
    yield [at, (part) => (inMap ? holder.set(key, part) : (holder[key] = part))];
    yield* places(inMap ? holder.get(key) : holder[key], at);
  }
}

/** Two values of plain data: a value and its copy, a value and its copy with one part replaced, or any two. */
export const dataPair = fc.oneof(
  data.map((one) => [one, copy(one)]),
  fc.tuple(fc.array(data, { minLength: 1, maxLength: 4 }), fc.nat(), data).map(([one, pick, part]) => {
    const other = copy(one);
    const all = [...places(other)];
    all[pick % all.length][1](part);
    return [one, other];
  }),
  fc.tuple(data, data),
);
