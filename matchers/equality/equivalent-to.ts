import {
  ANY_STEP,
  builtIn,
  CANNOT_JUDGE,
  equal,
  type Expected,
  factory,
  findUnusedPaths,
  type Guided,
  MATCH,
  type Matcher,
  MISMATCH,
  type OptionPath,
  type Outcome,
  type Primitive,
  print,
  refuseUncalled,
  type Specific,
  stepText,
} from '../../src/core';
import { type Equivalence, type EquivalenceOptions, readEquivalence } from './equivalence-options';

/** What has the data of a `T`, in whatever class and order. */
export type DataOf<T> = T extends
  Primitive | Date | RegExp | Error | ArrayBufferView | ((...args: never) => unknown)
  ? T
  : T extends readonly (infer Item)[]
    ? DataOf<Item>[]
    : T extends ReadonlyMap<infer Key, infer Value>
      ? ReadonlyMap<DataOf<Key>, DataOf<Value>>
      : T extends ReadonlySet<infer Member>
        ? ReadonlySet<DataOf<Member>>
        : unknown extends T
          ? T
          : { [K in keyof T as T[K] extends (...args: never) => unknown ? never : K]: DataOf<T[K]> };

/**
 * Matches a value with the same data, whatever the classes: an instance may equal a literal, and a key that holds
 * `undefined` is as good as none. Options leave out paths, allow a tolerance, or let order go. See also {@link equalTo}.
 *
 * @param expected - The value whose data it must have. It may hold matchers.
 * @param options - `ignoring`, a list of paths such as `'lines[*].id'`; `tolerance`, as for `closeTo`; `anyOrder`,
 * `true` or the paths of arrays, where `'$'` is the top level; `compareBy`, pairs of a class and a function; and `useEquals`.
 * @example
 * ```ts
 * const order = { id: 81, total: 0.1 + 0.2, tags: ['b', 'a'] };
 * assertThat(order, equivalentTo({ total: 0.3, tags: ['a', 'b'] }, { ignoring: ['id'], tolerance: 1e-9, anyOrder: true }));
 * assertThat(order, equivalentTo({ total: 0.4 }, { ignoring: ['id', 'tags'], tolerance: 0.01 })); // fails: .total was <0.30000000000000004>, expected <0.4>
 * ```
 */
export const equivalentTo = factory(
  'equivalentTo(expected, options?)',
  <const V, C = never, Compared extends readonly unknown[] | [] = never[]>(
    expected: Expected<V, C>,
    options: EquivalenceOptions<Compared> = {},
  ): Matcher<Guided<DataOf<Specific<V, C>>, C>> => {
    refuseUncalled(expected);
    const equivalence = readEquivalence(options);
    return builtIn(
      () => [`a value equivalent to ${print(expected)}`, ...equivalence.phrases()].join(', '),
      (actual) => judgeEquivalence(actual, expected, equivalence),
    );
  },
);

/** A mismatch may be due to a slip in a path. If correcting the slip would make the values match, it cannot be judged. */
function judgeEquivalence(actual: unknown, expected: unknown, equivalence: Equivalence): Outcome {
  const { settings, writtenPaths, withPaths } = equivalence;
  const outcome = equal(actual, expected, settings);
  if (outcome.verdict !== MISMATCH) return outcome;
  const unused = findUnusedPaths([...writtenPaths.keys()], [actual, expected], settings);
  if (unused.length === 0) return outcome;
  const corrections = unused.flatMap((path) => path.corrections);
  const isSlip = corrections.length > 0 && equal(actual, expected, withPaths(corrections)).verdict === MATCH;
  return {
    verdict: isSlip ? CANNOT_JUDGE : MISMATCH,
    explain(report) {
      outcome.explain?.(report);
      for (const {
        path,
        corrections: [meant],
      } of unused) {
        const question = meant ? ` Did you mean ${print(optionPathText(meant))}?` : '';
        report.hint(
          `the path ${print(writtenPaths.get(path))} in ${path.option} leads to nothing in either value.${question}`,
        );
      }
    },
  };
}

function optionPathText({ steps }: OptionPath): string {
  const texts = steps.map((step) => {
    if (typeof step === 'symbol') return step === ANY_STEP ? '[*]' : '.**';
    return /^\d+$/.test(step) ? `[${step}]` : stepText(step);
  });
  return texts.join('').replace(/^\./, '');
}
