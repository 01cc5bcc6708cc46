import { print } from '../../description/print';
import type { Report } from '../../description/report';
import { CANNOT_JUDGE, MATCH, MISMATCH, type Verdict } from '../../equality/verdict';
import { refusal } from '../../shared/refusal';
import { isThenable } from '../../value/probe';
import { isKey } from '../../value/read';
import { requireSync, silence } from '../arguments/answers';
import { operand, optionalMatcher, requirePattern } from '../arguments/matcher-arguments';
import { derived } from '../judging/derived';
import { byPart, check } from '../judging/evaluate';
import { type Outcome, outcomeOf, saying } from '../judging/outcome';
import { judgeProperty, propertiesJudge } from '../judging/property';
import type { Matcher } from '../matcher';
import { ABOUT_PROMISES, traitsOf } from '../protocol';
import { type Check, requireWording, type Wording, wordsOf } from './check';

/** Runs a custom matcher's one method on an item, and makes an outcome of its answer and its checks. */
export function diagnose<T>(item: T, decide: (item: T, check: Check) => unknown, source: string): Outcome {
  const diagnosis = new Diagnosis(item);
  let answer: unknown;
  try {
    answer = decide(item, diagnosis);
  } finally {
    diagnosis.ended = true;
  }
  if (typeof answer === 'boolean') return diagnosis.conclude(answer, source);
  requireSync(answer, source);
  throw refusal(
    `${source} must return true or false, but gave ${print(answer)}. To ask a matcher, return check.that(value, matcher).`,
  );
}

class Diagnosis implements Check {
  ended = false;
  readonly #item: unknown;
  readonly #outcomes: Outcome[] = [];
  #found: Wording | undefined = undefined;

  constructor(item: unknown) {
    this.#item = item;
  }

  that(value: unknown, expected: unknown): boolean {
    this.#requireUse('that', 'value, expected', arguments.length === 2);
    return this.#note(byPart(check(this.#matcherFor('check.that', value, expected), value)));
  }

  property(key: PropertyKey, ...expected: unknown[]): boolean {
    this.#requireUse('property', 'key, expected', isKey(key) && expected.length <= 1);
    return this.#note(judgeProperty(this.#item, key, optionalMatcher(expected)));
  }

  properties(expected: object): boolean {
    this.#requireUse('properties', '{ key: expected }', arguments.length === 1);
    return this.#note(propertiesJudge(requirePattern('check.properties', expected))(this.#item));
  }

  feature(name: string, value: unknown, expected: unknown): boolean {
    this.#requireUse('feature', 'name, value, expected', typeof name === 'string' && arguments.length === 3);
    return this.#note(derived(name, value, this.#matcherFor('check.feature', value, expected)));
  }

  found(text: Wording): void {
    this.#requireUse('found', 'text', arguments.length === 1);
    requireWording('check.found', text);
    this.#found = text;
  }

  cannotJudge(text: Wording): false {
    this.#requireUse('cannotJudge', 'text', arguments.length === 1);
    requireWording('check.cannotJudge', text);
    this.#note(saying(CANNOT_JUDGE, () => this.#words(text)));
    return false;
  }

  conclude(answer: boolean, source: string): Outcome {
    const outcomes = this.#outcomes;
    if (outcomes.length === 0 && this.#found === undefined) return outcomeOf(answer);
    if (answer && outcomes.some(({ verdict }) => verdict === MISMATCH)) {
      throw refusal(
        `${source} returned true after a check had failed. Join checks with &&, and put alternatives or negation inside one check, with anyOf(…) or not(…).`,
      );
    }
    const isUnjudged = outcomes.some(({ verdict }) => verdict === CANNOT_JUDGE);
    const verdict = isUnjudged ? CANNOT_JUDGE : answer ? MATCH : MISMATCH;
    return { verdict, explain: (report) => this.#explain(verdict, report) };
  }

  #explain(verdict: Verdict, report: Report): void {
    const deciding = this.#outcomes.filter((outcome) => outcome.verdict === verdict);
    const found = (): string => this.#words(this.#found ?? '');
    if (deciding.length === 0) return report.found(found);
    let list = report;
    if (this.#found !== undefined) list = report.under(found);
    else if (verdict === MATCH && deciding.length > 1) list = report.under(() => 'matched in every part');
    for (const outcome of deciding) outcome.explain?.(list);
  }

  #words(text: Wording): string {
    return wordsOf(text) || `was ${print(this.#item)}`;
  }

  #note(outcome: Outcome): boolean {
    this.#outcomes.push(outcome);
    return outcome.verdict === MATCH;
  }

  #matcherFor(caller: string, value: unknown, expected: unknown): Matcher {
    const matcher = operand(caller, expected);
    if (value !== this.#item && isThenable(value) && !(traitsOf(matcher) & ABOUT_PROMISES)) {
      silence(value);
      throw refusal(`${caller}() got a promise. A matcher is synchronous: await the value first.`);
    }
    return matcher;
  }

  #requireUse(method: string, parameters: string, isRight: boolean): void {
    if (this.ended) {
      throw refusal(
        `check.${method}() was called after its matcher had answered. Make every check before returning.`,
      );
    }
    if (!isRight) {
      throw refusal(`check.${method}() got the wrong arguments. Write check.${method}(${parameters}).`);
    }
  }
}
