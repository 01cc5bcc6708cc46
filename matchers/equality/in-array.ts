import {
  builtIn,
  check,
  type Collection,
  type Evaluation,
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
  WHOLLY_DIFFERENT,
} from '../../src/core';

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
    return builtIn(
      () => `one of ${print(list)}`,
      (actual) => {
        if (list.includes(actual)) return MATCHED;
        return some(
          (index) => (index < list.length ? check(toMatcher(list[index]), actual) : undefined),
          (failed, report) => explainMiss(actual, list, failed, report),
        );
      },
    );
  },
);

function explainMiss(
  actual: unknown,
  list: readonly unknown[],
  failed: readonly Evaluation[],
  report: Report,
): void {
  const [index, distance] = nearest(failed.keys(), (at, trial) => explain(failed[at], trial)) ?? [];
  const was = (): string => `was ${print(actual)}`;
  if (index === undefined || isPlainToSee(actual, list[index], distance as number)) report.found(was);
  else {
    explainPart(
      failed[index],
      report.under(() => `${was()}; against the nearest, ${print(list[index])}:`),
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
