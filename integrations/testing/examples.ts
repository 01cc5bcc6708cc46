import { refusal } from '../../src/shared/refusal';

/**
 * The examples for {@link assertMatcherContract}.
 *
 * @inline
 */
export interface ContractExamples {
  /** Values that the matcher accepts. */
  matches: Iterable<unknown> & object;
  /** Values that it rejects, and that therefore pass under `not`. */
  mismatches: Iterable<unknown> & object;
  /** Values that fail both with and without `not`, such as those of the wrong type. */
  cannotJudge?: Iterable<unknown> & object;
}

/** A verdict, by the name of its list. */
export type Verdict = keyof ContractExamples;

export interface Example {
  readonly value: unknown;
  /** An odd value has no verdict that it must get. */
  readonly verdict?: Verdict;
  /** What a failure calls it, such as `matches[2]`. */
  readonly name: string;
}

const VERDICTS: readonly Verdict[] = ['matches', 'mismatches', 'cannotJudge'];
const MAX_EXAMPLES = 100_000;
const FORM = '{ matches: […], mismatches: […], cannotJudge?: […] }';

/** The user's examples, and then the odd values of the types that the matcher was not shown to judge. */
export function readExamples(given: ContractExamples): Example[] {
  if (Object(given) !== given || Object.keys(given).some((key) => !VERDICTS.includes(key as Verdict))) {
    throw refusal(`assertMatcherContract() needs examples of the form ${FORM}.`);
  }
  const examples = VERDICTS.flatMap((verdict) =>
    listOf(verdict, verdict === 'cannotJudge' ? (given[verdict] ?? []) : given[verdict]).map(
      (value, index): Example => ({ value, verdict, name: `${verdict}[${index}]` }),
    ),
  );
  if (examples.length === 0) throw refusal('assertMatcherContract() needs at least one example.');
  const judged = new Set(
    examples.filter(({ verdict }) => verdict !== 'cannotJudge').map(({ value }) => typeOf(value)),
  );
  const odd = oddValues().filter((value) => !judged.has(typeOf(value)));
  return [...examples, ...odd.map((value) => ({ value, name: 'a value of another type' }))];
}

function listOf(name: Verdict, values: unknown): unknown[] {
  if (Object(values) !== values || !(Symbol.iterator in (values as object))) {
    throw refusal(`assertMatcherContract() needs a list of values for ${name}, as in ${FORM}.`);
  }
  const list: unknown[] = [];
  for (const value of values as Iterable<unknown>) {
    if (list.push(value) > MAX_EXAMPLES) {
      throw refusal(
        `assertMatcherContract() got over 100,000 values for ${name}. Give it a list that ends.`,
        RangeError,
      );
    }
  }
  return list;
}

function oddValues(): unknown[] {
  const primitives = [undefined, null, true, NaN, -0, 1n, '', 'text', Symbol('odd')];
  return [
    ...primitives,
    {},
    Object.create(null),
    [],
    [null],
    () => undefined,
    new Date(NaN),
    new Map(),
    new Error('odd'),
    /odd/,
  ];
}

function typeOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}
