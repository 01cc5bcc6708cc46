import { show } from '../../src/description/printing/printer';
import { TreeDescription } from '../../src/description/tree-description';
import { operand, wholeOperand } from '../../src/matcher/arguments/matcher-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import type { Outcome } from '../../src/matcher/judging/outcome';
import { sharingItems } from '../../src/matcher/judging/sharing-items';
import type { Matcher } from '../../src/matcher/matcher';
import { type Judge, type MatchContext, Trait, traitsOf } from '../../src/matcher/protocol';
import { requireSome } from '../arguments';
import { judgeByArguments } from '../list-reading';

/** Makes one matcher from several branches. It has every trait that any branch has, except that it may need a guard. */
export function junction<T, Proven>(
  caller: string,
  expected: readonly unknown[],
  word: 'and' | 'or',
  combine: (branches: readonly Matcher[], actual: unknown, context?: MatchContext) => Outcome,
): Matcher<T, Proven> {
  const branchesFor = (values: readonly unknown[]): Matcher[] => {
    requireSome(caller, values, caller === 'anyOf' ? 'not(anything())' : undefined);
    return values.map((value) => (caller === 'noneOf' ? wholeOperand : operand)(caller, value));
  };
  const branches = branchesFor(expected);
  const traits = branches.reduce((all, branch) => all | traitsOf(branch), 0) & ~Trait.NeedsNoGuard;
  const judge = judgeByArguments<unknown>(
    caller,
    expected,
    (values) => {
      const matchers = values === expected ? branches : branchesFor(values);
      return (actual, context) => combine(matchers, actual, context);
    },
    (actual) => [actual],
  );
  // Branches that call the actual function must all see the same single call.
  const judgeOnce: Judge =
    traits & Trait.CallsActual
      ? (actual, context) => judge(actual, { ...context, calls: context?.calls ?? new Map() })
      : judge;
  return builtIn(
    () => new TreeDescription(show, 'expected').appendList('(', ` ${word} `, ')', branches).toPhrase(),
    (actual, context) => sharingItems(actual, context, (shared) => judgeOnce(actual, shared)),
    traits,
  );
}
