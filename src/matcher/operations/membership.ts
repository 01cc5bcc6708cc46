import { isLong } from '../../description/contrast';
import { nearest } from '../../description/nearest';
import { print } from '../../description/print';
import { type Report, WHOLLY_DIFFERENT } from '../../description/report';
import { ValueIndex } from '../../equality/pairing/value-index';
import { isObjectLike } from '../../value/read';
import { toMatcher } from '../as-matcher';
import { PLAIN_ARGUMENT } from '../equal-values';
import { check, type Evaluation, explain, explainPart } from '../judging/evaluate';
import { type Evaluations, some } from '../judging/kleene';
import { MATCHED, type Outcome } from '../judging/outcome';
import { ANYTHING } from '../properties/property';
import type { MatchContext } from '../protocol';

/** Up to this many options are quicker to try than to index. */
const FEW_OPTIONS = 16;
/** How many options are searched for the nearest. */
const MAX_CANDIDATES = 200;

/** Matches a value that equals or matches one of the options. A failure shows the nearest option. */
export function judgeMembership(
  actual: unknown,
  options: readonly unknown[],
  context?: MatchContext,
): Outcome {
  const candidateAt = cachedIndexOf(options, context)?.candidatesFor(actual);
  if (!candidateAt && options.includes(actual)) return MATCHED;
  const checkOption = (index: number | undefined): Evaluation | undefined => {
    if (index === undefined || index >= options.length) return undefined;
    return check(
      options[index] === actual ? ANYTHING : toMatcher(options[index]),
      actual,
      undefined,
      context,
    );
  };
  return some(
    (turn) => checkOption(candidateAt ? candidateAt(turn) : turn),
    (failed, report) => explainMiss(actual, options, candidateAt ? inTurn(checkOption) : failed, report),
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

/** Whether printing the value beside the options already shows that it is not among them. */
function isPlainToSee(actual: unknown, option: unknown, distance: number): boolean {
  if (typeof actual === 'string' && typeof option === 'string') {
    return distance > WHOLLY_DIFFERENT * 0.7 || !(isLong(actual) || /[^ -~]/.test(actual + option));
  }
  return !isObjectLike(option) && !isObjectLike(actual) && print(actual) !== print(option);
}
