import { print } from '../../description/printing/print';
import { refusal } from '../../shared/refusal';
import { publicKeysOf } from '../../value/members';
import { isObjectLike, isSame, isThrown } from '../../value/read';
import { brandOf, typeOf } from '../../value/type-of';
import type { ComparisonContext, RuleMemory, Scope } from '../context';
import type { Part } from '../parts';
import { textsOfMatchers, withoutMatcherTexts } from './matcher-texts';
import type { Observation } from './observe-members';
import { givesStoredState, makesOtherClasses } from './public-copy';

/** How many levels of getters may each make a new instance. */
const MAX_GETTER_DEPTH = 100;
/** How many stored objects are followed from the getters of one instance. A getter that caches a new object has no last one. */
const LINK_BUDGET = 20_000;
/** Each instance in a list may have such a getter. So after this many instances have overrun the budget, the others get a small one. */
const MAX_BUDGET_OVERRUNS = 3;
const REDUCED_LINK_BUDGET = 100;

/** Chooses the observed members whose answers differ and count, and makes them into parts. */
export function partsOfMembers(
  members: readonly Observation[],
  actual: object,
  expected: object,
  context: ComparisonContext,
): Part[] {
  const differing = members.filter((member) => !isSame(member.actual, member.expected));
  if (differing.length === 0) return [];
  const { settings, scope, memory } = context;
  if (!scope.isInsideGetter) resetLinkBudget(memory);
  const hasFields = publicKeysOf(actual).length > 0;
  // `equalTo` compares even a getter that restates the fields, except on an error, where it may restate the stack.
  const wantsEveryGetter = !settings.isByData && brandOf(actual) !== 'Error';
  let found: readonly object[] | undefined;
  const matchers = (): readonly object[] => (found ??= context.matchersIn(expected));

  return differing.flatMap((member) => {
    const isNested = member.isGetter && (hasFields ? scope.isInsideGetter : scope.isMadeByNestedGetter);
    const answer = isNested ? nestedAnswerOf(member, actual, context) : 'stored';
    if (answer === 'not followed') return [];
    const isAlwaysCompared =
      member.isGetter && wantsEveryGetter && (!hasFields || (!isNested && matchers().length === 0));
    // A member that only restates the fields would undo a matcher or an option on those fields.
    if (
      !isAlwaysCompared &&
      (wasComputedFromMatcher(member, expected, matchers, context) || !member.revealsState())
    ) {
      return [];
    }
    const inner = scopeInside(member, actual, hasFields, answer === 'new', scope);
    return [partFor(member.isGetter ? member : besideMatchers(member, matchers()), inner)];
  });
}

/** Gives the getters of one instance their own budget of links to follow. */
function resetLinkBudget(memory: RuleMemory): void {
  if (memory.linkBudget < 0) memory.budgetOverruns++;
  memory.linkBudget = memory.budgetOverruns < MAX_BUDGET_OVERRUNS ? LINK_BUDGET : REDUCED_LINK_BUDGET;
}

/**
 * What a getter gives inside the result of another getter. A new instance is followed only if its class has not been met
 * on this path, so that a getter such as `negated` has an end.
 */
function nestedAnswerOf(
  { key, actual: answer }: Observation,
  instance: object,
  { scope, memory }: ComparisonContext,
): 'stored' | 'new' | 'not followed' {
  if (!isObjectLike(answer)) return 'stored';
  if (--memory.linkBudget < 0) return 'not followed';
  if (givesStoredState(instance, key, answer)) return 'stored';
  return makesOtherClasses(instance, key, answer, withClassOf(instance, scope.classesMet))
    ? 'new'
    : 'not followed';
}

function withClassOf(instance: object, classes: readonly unknown[]): readonly unknown[] {
  const { id } = typeOf(instance);
  return classes.includes(id) ? classes : [...classes, id];
}

/** Whether the whole expected answer was computed from a matcher. Such an answer says nothing about the expected value. */
function wasComputedFromMatcher(
  member: Observation,
  expected: object,
  matchers: () => readonly object[],
  context: ComparisonContext,
): boolean {
  if ((member.isGetter && typeof member.expected !== 'string') || matchers().length === 0) return false;
  if (member.isGetter) return (member.expected as string).includes(print(matchers()[0]));
  const isMatcherHidden = context.matchersIn({ ...expected }).length === 0;
  return isMatcherHidden || isThrown(member.expected);
}

/** A conversion's observation, without the text that it made from the matchers in the expected instance. */
function besideMatchers(conversion: Observation, matchers: readonly object[]): Observation {
  if (matchers.length === 0) return conversion;
  const { actual, expected } = conversion;
  return { ...conversion, expected: withoutMatcherTexts(actual, expected, textsOfMatchers(matchers)) };
}

/** The scope of a member's answer. It refuses a getter that leads deeper without end. */
function scopeInside(
  { key, isGetter, actual }: Observation,
  instance: object,
  hasFields: boolean,
  isMadeByNestedGetter: boolean,
  outer: Scope,
): Scope {
  const isTooDeep = isGetter && outer.getterDepth >= MAX_GETTER_DEPTH && !isMadeByNestedGetter;
  if (isTooDeep && isObjectLike(actual) && !givesStoredState(instance, key, actual)) {
    throw refusal(
      `The getter ${typeOf(instance).name}.${String(key)} keeps making new objects, over ${MAX_GETTER_DEPTH} levels deep. Give the class an equals method.`,
      RangeError,
    );
  }
  return {
    // A conversion gives the whole instance in another form, so it is not a step of an option's path.
    pathsAhead: isGetter ? outer.pathsAhead?.next(key) : outer.pathsAhead,
    getterDepth: outer.getterDepth + 1,
    isInsideGetter: outer.isInsideGetter || hasFields,
    isMadeByNestedGetter: outer.isMadeByNestedGetter || isMadeByNestedGetter,
    classesMet: withClassOf(instance, outer.classesMet),
  };
}

function partFor({ key, isGetter, actual, expected }: Observation, scope: Scope): Part {
  return {
    actual,
    expected,
    scope,
    step: isGetter ? key : () => `.${String(key)}()`,
    restatesAll: !isGetter,
  };
}
