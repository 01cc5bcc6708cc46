import { phrase } from '../src/description/phrase';
import { show } from '../src/description/printing/printer';
import { windowWidth } from '../src/description/settings';
import { MATCH } from '../src/equality/verdict';
import type { Outcome } from '../src/matcher/judging/outcome';
import { twoReadings } from '../src/matcher/judging/two-readings';
import type { MatchContext } from '../src/matcher/protocol';
import { readItem } from '../src/value/read';
import { brandOf } from '../src/value/type-of';

/**
 * Gives the function that judges a subject by the arguments of a variadic factory. If the only argument is a list, the
 * user may have forgotten to spread it. Then the subject is also judged by the items of that list, as a second reading.
 *
 * `valuesOf` gives the values that the arguments are compared with. If any of those is a list, one list was meant.
 */
export function judgeByArguments<Subject>(
  caller: string,
  args: readonly unknown[],
  judgeFor: (args: readonly unknown[]) => (subject: Subject, context?: MatchContext) => Outcome,
  valuesOf: (subject: Subject) => readonly unknown[],
  hint: 'if it would match' | 'on any failure' = 'if it would match',
): (subject: Subject, context?: MatchContext) => Outcome {
  const judge = judgeFor(args);
  const [list] = args;
  if (args.length !== 1 || !isList(list)) return judge;
  const advice = `a list was passed as one item: write ${caller}(...list), or equalTo(list) to mean the list.`;
  return (subject, context) => {
    const outcome = twoReadings(judge(subject, context), () => ({
      matches: () =>
        !valuesOf(subject).some(isList) && judgeFor([...list])(subject, context).verdict === MATCH,
      found: () =>
        phrase`would match the items of ${show(list, 'expected', windowWidth())}, but not the list as one`,
      hint: () => advice,
    }));
    const { verdict, explain } = outcome;
    if (hint !== 'on any failure' || verdict === MATCH || !explain) return outcome;
    return {
      ...outcome,
      explain(report) {
        explain(report);
        if (!isList(readItem(valuesOf(subject), 0))) report.hint(advice, 'mismatch too');
      },
    };
  };
}

export function isList(value: unknown): value is Iterable<unknown> {
  const brand = brandOf(value);
  return brand === 'Array' || brand === 'Set';
}
