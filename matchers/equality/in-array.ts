import {
  PLAIN_ARGUMENT,
  builtIn,
  check,
  type Collection,
  type Evaluation,
  type Evaluations,
  type Expected,
  explain,
  explainPart,
  factory,
  isLong,
  isObjectLike,
  type Judged,
  listArgument,
  MATCHED,
  type Matcher,
  nearest,
  print,
  type Report,
  some,
  toMatcher,
  ValueIndex,
  WHOLLY_DIFFERENT,
} from '../../src/core';
import { currentWalk } from '../collection/walk';
import { anything } from '../logic/anything';

/**
 * Matches a value that equals, or matches, one of those listed.
 *
 * @param options - An array, or any other iterable but a string, of values or matchers.
 * @example
 * ```ts
 * assertThat('Utah Jazz', inArray(['Denver Nuggets', 'Utah Jazz']));
 * assertThat('Lakers', inArray(['Denver Nuggets', 'Utah Jazz'])); // fails: was "Lakers"
 * ```
 */
export const inArray = factory(
  'inArray(options)',
  <const V, C = never>(options: Collection<Expected<V, C>>): Matcher<Judged<V, C>> => {
    const list = listArgument('inArray', options);
    // The options may change between one assertion and the next, so an index lasts for one walk.
    const indexes = new WeakMap<object, ValueIndex>();
    const candidatesFor = (actual: unknown): ((turn: number) => number | undefined) | undefined => {
      const walk = list.length > FEW ? currentWalk() : undefined;
      if (walk && !indexes.has(walk)) indexes.set(walk, new ValueIndex(list, PLAIN_ARGUMENT));
      return walk && indexes.get(walk)?.candidatesFor(actual);
    };
    return builtIn(
      () => `one of ${print(list)}`,
      (actual) => {
        const candidates = candidatesFor(actual);
        if (!candidates && list.includes(actual)) return MATCHED;
        const option = (at: number | undefined): Evaluation | undefined => {
          if (at === undefined || at >= list.length) return undefined;
          return list[at] === actual ? check(anything(), actual) : check(toMatcher(list[at]), actual);
        };
        return some(
          (turn) => option(candidates ? candidates(turn) : turn),
          (failed, report) => explainMiss(actual, list, candidates ? inTurn(option) : failed, report),
        );
      },
    );
  },
);

/** Up to this many options are quicker to try than to index. */
const FEW = 16;
/** How many options are searched for the nearest. */
const MAX_CANDIDATES = 200;

function* inTurn(checks: Evaluations): Generator<Evaluation> {
  for (let index = 0, result; (result = checks(index)); index++) yield result;
}

function explainMiss(
  actual: unknown,
  list: readonly unknown[],
  failed: Iterable<Evaluation>,
  report: Report,
): void {
  const searched: Evaluation[] = [];
  for (const result of report.hasRoom ? failed : []) if (searched.push(result) === MAX_CANDIDATES) break;
  const [index, distance] = nearest(searched.keys(), (at, trial) => explain(searched[at], trial)) ?? [];
  const was = (): string => `was ${print(actual)}`;
  if (index === undefined || isPlainToSee(actual, list[index], distance as number)) report.found(was);
  else {
    const among = searched.length < list.length ? ` of the first ${searched.length}` : '';
    explainPart(
      searched[index],
      report.under(() => `${was()}; against the nearest${among}, ${print(list[index])}:`),
    );
  }
}

/** Whether the value and the list, side by side, already show that it is not there. */
function isPlainToSee(actual: unknown, option: unknown, distance: number): boolean {
  if (typeof actual === 'string' && typeof option === 'string') {
    return distance > WHOLLY_DIFFERENT * 0.7 || !(isLong(actual) || /[^ -~]/.test(actual + option));
  }
  return !isObjectLike(option) && !isObjectLike(actual) && print(actual) !== print(option);
}
