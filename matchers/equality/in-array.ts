import { nearest } from '../../src/description/findings/nearest';
import { type Report, WHOLLY_DIFFERENT } from '../../src/description/findings/report';
import { phrase, type Phrase } from '../../src/description/phrase';
import { isLong } from '../../src/description/printing/contrast';
import { print, showActual, showExpected } from '../../src/description/printing/print';
import { ValueIndex } from '../../src/equality/pairing/value-index';
import { listArgument } from '../../src/matcher/arguments/plain-arguments';
import { toMatcher } from '../../src/matcher/as-matcher';
import { PLAIN_ARGUMENT } from '../../src/matcher/equal-values';
import { builtIn } from '../../src/matcher/judging/built-in';
import { type Evaluation, evaluationOf, explain, explainPart } from '../../src/matcher/judging/evaluate';
import { type Evaluations, some } from '../../src/matcher/judging/kleene';
import { MATCHED, type Outcome } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { ANYTHING } from '../../src/matcher/properties/property';
import type { MatchContext } from '../../src/matcher/protocol';
import type { Expected, Judged } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';
import { isObjectLike } from '../../src/value/read';
import type { Collection } from '../collection/collection-matcher';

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
  { name: 'inArray', required: ['options'] },
  <const V, C = never>(options: Collection<Expected<V, C>>): Matcher<Judged<V, C>> => {
    const list = listArgument('inArray', options);
    return builtIn(
      () => phrase`one of ${showExpected(list)}`,
      (actual, context) => judgeOneOf(actual, list, context),
    );
  },
);

/** Up to this many options are quicker to try than to index. */
const FEW_OPTIONS = 16;
/** How many options are searched for the nearest. */
const MAX_CANDIDATES = 200;

/** Matches a value that equals or matches one of the options. A failure shows the nearest option. */
function judgeOneOf(actual: unknown, options: readonly unknown[], context?: MatchContext): Outcome {
  const candidateAt = cachedIndexOf(options, context)?.candidatesFor(actual);
  if (!candidateAt && options.includes(actual)) return MATCHED;
  const evaluateOption = (index: number | undefined): Evaluation | undefined => {
    if (index === undefined || index >= options.length) return undefined;
    return evaluationOf(
      options[index] === actual ? ANYTHING : toMatcher(options[index]),
      actual,
      undefined,
      context,
    );
  };
  return some(
    (turn) => evaluateOption(candidateAt ? candidateAt(turn) : turn),
    (failed, report) => explainMiss(actual, options, candidateAt ? inTurn(evaluateOption) : failed, report),
  );
}

/** The options may change between two assertions, so an index lasts only for one walk over a collection. */
function cachedIndexOf(
  options: readonly unknown[],
  context: MatchContext | undefined,
): ValueIndex | undefined {
  const cache = context?.cache;
  if (!cache || options.length <= FEW_OPTIONS) return undefined;
  if (!cache.has(options)) cache.set(options, new ValueIndex(options, PLAIN_ARGUMENT));
  return cache.get(options) as ValueIndex;
}

function* inTurn(evaluations: Evaluations): Generator<Evaluation> {
  for (let index = 0, result; (result = evaluations(index)); index++) yield result;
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
  const was = (): Phrase => phrase`was ${showActual(actual)}`;
  if (index === undefined || isObvious(actual, list[index], distance as number)) report.found(was);
  else {
    const among = searched.length < list.length ? ` of the first ${searched.length}` : '';
    explainPart(
      searched[index],
      report.under(() => phrase`${was()}; against the nearest${among}, ${showExpected(list[index])}:`),
    );
  }
}

/** Whether printing the value beside the options already shows that it is not among them. */
function isObvious(actual: unknown, option: unknown, distance: number): boolean {
  if (typeof actual === 'string' && typeof option === 'string') {
    return distance > WHOLLY_DIFFERENT * 0.7 || !(isLong(actual) || /[^ -~]/.test(actual + option));
  }
  return !isObjectLike(option) && !isObjectLike(actual) && print(actual) !== print(option);
}
