import { blame } from '../../src/description/findings/cause';
import { derivedStep } from '../../src/description/findings/path';
import type { Report } from '../../src/description/findings/report';
import { type Phrase, phrase } from '../../src/description/phrase';
import { descriptionOf, showActual } from '../../src/description/printing/print';
import { plural } from '../../src/description/text';
import { MATCH } from '../../src/equality/verdict';
import { withItems } from '../../src/matcher/item-lines';
import { evaluate, explain, explainPart } from '../../src/matcher/judging/evaluate';
import type { Matcher } from '../../src/matcher/matcher';
import { falseIfThrows } from '../../src/shared/call';
import { isRefusal, refusal } from '../../src/shared/refusal';
import { MAX_ITEMS } from '../../src/value/items';
import { hintAtFakeClock } from '../waiting/fake-clock-hint';
import type { Wait } from '../waiting/wait';
import type { Observer } from './source';

/** What `streamThat` was asked for, once its arguments are checked. At most one of `take`, `until` and `error` is there. */
export interface StreamPlan {
  readonly matcher: Matcher;
  readonly take: number | undefined;
  readonly until: Matcher | undefined;
  readonly error: Matcher | undefined;
  readonly timeout: number;
}

/** Gives the observer that collects a source's items, and that ends the wait when the plan says so. */
export function observerFor(plan: StreamPlan, control: Wait<unknown[]>): Observer {
  const { matcher, take, until, error, timeout } = plan;
  const readsToEnd = take === undefined && !until && !error;
  const items: unknown[] = [];
  const itemsSoFar = (): Phrase =>
    items.length > 0 ? withItems(`${plural(items.length, 'item')}:`, items) : 'no items';
  const fail = (write: (report: Report) => void): void => control.fail(expectationOf(plan), write);

  function judgeItemsRead(): void {
    const result = control.judge(matcher, items);
    if (result.outcome.verdict === MATCH) return control.resolve(items);
    result.announceFailure?.();
    fail((report) => explain(result, report));
  }

  function timeOut(): void {
    fail((report) => {
      report.add(() => phrase`timed out after ${control.elapsed()} ms and ${itemsSoFar()}`);
      if (readsToEnd && items.length > 0 && falseIfThrows(() => evaluate(matcher, items).verdict === MATCH)) {
        report.hint(
          `the items so far match. If the stream does not end, stop it with { take: ${items.length} } or { until: … }.`,
        );
      } else hintAtFakeClock(report);
    });
  }

  control.after(timeout, timeOut);
  return {
    next: control.guard((item: unknown) => {
      if (items.push(item) > MAX_ITEMS) {
        throw refusal(
          'streamThat() got over 1,000,000 items. Stop the stream with take or until.',
          RangeError,
        );
      }
      const last = until && control.judge(until, item, { step: items.length - 1 });
      if (items.length === take || last?.outcome.verdict === MATCH) judgeItemsRead();
      else if (last?.doubt) fail((report) => explainPart(last, report));
      // A source that is always ready gives the timer no turn.
      else if (control.elapsed() > timeout) timeOut();
    }),
    error: control.guard((thrown: unknown) => {
      if (isRefusal(thrown)) throw thrown;
      const result = error && control.judge(error, thrown, { step: derivedStep('error') });
      if (result?.outcome.verdict === MATCH) return judgeItemsRead();
      result?.announceFailure?.();
      fail((report) => {
        blame(report, thrown);
        const heading = (): Phrase => phrase`failed with ${showActual(thrown)} after ${itemsSoFar()}`;
        if (result?.outcome.explain) explainPart(result, report.under(heading));
        else report.add(heading);
      });
    }),
    complete: control.guard(() => {
      if (readsToEnd) return judgeItemsRead();
      const how = error ? 'without an error' : 'too early';
      fail((report) => report.add(() => phrase`ended ${how}, after ${itemsSoFar()}`));
    }),
  };
}

function expectationOf({ matcher, take, until, error }: StreamPlan): Phrase {
  const items = descriptionOf(matcher);
  if (take !== undefined) {
    return phrase`a stream whose first ${take === 1 ? 'item makes' : `${take} items make`} ${items}`;
  }
  if (until) return phrase`a stream whose items, up to ${descriptionOf(until)}, make ${items}`;
  return phrase`a stream whose items make ${items}${error ? phrase`, and which then fails with ${descriptionOf(error)}` : ''}`;
}
