import { joined, type Phrase, phrase } from '../../src/description/phrase';
import { showExpected } from '../../src/description/printing/print';
import { badArgument, requireOptions } from '../../src/matcher/arguments/plain-arguments';
import { classTestFor } from '../../src/matcher/custom/type-test';
import { builtIn } from '../../src/matcher/judging/built-in';
import type { Matcher } from '../../src/matcher/matcher';
import { Trait } from '../../src/matcher/protocol';
import type { JudgedAsData } from '../../src/matcher/types/data-of';
import type { Class, Expected } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';
import { readTolerance, type Tolerances } from '../number/tolerance';
import { equivalenceJudge } from './equivalence';

/** The options of `equivalentTo`. `Compared` has the instance type of each class in `compareBy`. */
export interface EquivalenceOptions<Compared extends readonly unknown[] = readonly never[]> {
  ignoring?: readonly string[];
  tolerance?: number | Tolerances;
  anyOrder?: boolean | readonly string[];
  compareBy?: {
    [K in keyof Compared]: readonly [type: Class<Compared[K]>, feature: (value: Compared[K]) => unknown];
  };
  useEquals?: boolean;
}

/**
 * Matches a value with the same data, whatever the classes: an instance may equal a literal, and a key that holds
 * `undefined` counts as missing. Options leave out paths, allow a tolerance, or ignore the order of arrays. See also {@link equalTo}.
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
  { name: 'equivalentTo', required: ['expected'], optional: ['options'] },
  <const V, C = never, Compared extends readonly unknown[] | [] = never[]>(
    expected: Expected<V, C>,
    options: EquivalenceOptions<Compared> = {},
  ): Matcher<JudgedAsData<V, C>> => {
    requireOptions('equivalentTo', options, ['ignoring', 'tolerance', 'anyOrder', 'compareBy', 'useEquals']);
    const { ignoring = [], anyOrder = false, useEquals = false } = options;
    if (typeof useEquals !== 'boolean') {
      throw badArgument('equivalentTo', 'true or false for useEquals', useEquals);
    }
    const tolerance =
      options.tolerance === undefined
        ? undefined
        : readTolerance('equivalentTo', 'a finite tolerance of 0 or more', options.tolerance);
    const compareBy = readCompareBy(options.compareBy);
    const phrases = (): (Phrase | false | undefined)[] => [
      phrase`a value equivalent to ${showExpected(expected)}`,
      ignoring.length > 0 && phrase`ignoring ${showExpected(ignoring)}`,
      tolerance && phrase`with numbers within ${tolerance.text()}`,
      anyOrder === true
        ? 'with arrays in any order'
        : anyOrder && anyOrder.length > 0 && phrase`with ${showExpected(anyOrder)} in any order`,
      ...compareBy.map(
        ([type]) => `comparing each ${classTestFor(type)?.className || 'instance'} by a function`,
      ),
      useEquals && 'using equals methods',
    ];
    return builtIn(
      () => joined(phrases().filter((part) => !!part) as Phrase[], ', '),
      equivalenceJudge(expected, { ignoring, anyOrder, tolerance: tolerance?.around, compareBy, useEquals }),
      Trait.SaysWhole,
    );
  },
);

type ComparedType = readonly [type: Class<unknown>, data: (value: object) => unknown];

function readCompareBy(pairs: unknown = []): ComparedType[] {
  const isPair = (pair: unknown): pair is ComparedType =>
    Array.isArray(pair) && pair.length === 2 && !!classTestFor(pair[0]) && typeof pair[1] === 'function';
  if (Array.isArray(pairs) && pairs.every(isPair)) return [...pairs];
  throw badArgument('equivalentTo', 'pairs for compareBy, as in [[Money, (money) => money.cents]]', pairs);
}
