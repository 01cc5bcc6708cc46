import { print } from '../../description/printing/print';
import { refusal } from '../../shared/refusal';
import { publicKeysOf } from '../../value/members';
import { isObjectLike, isSame, isThrown } from '../../value/read';
import { brandOf, typeOf } from '../../value/type-of';
import type { ComparisonContext, RuleMemory, Scope } from '../context';
import type { Part } from '../parts';
import { textsOfMatchers, withoutMatcherTexts } from './matcher-texts';
import type { Observation } from './observe-members';
import { givesStoredState } from './public-copy';

/** How many levels of getters may each make a new instance. */
const MAX_GETTER_DEPTH = 100;
/** How many stored objects are followed inside one getter's result. A getter that caches a new object has no last one. */
const MAX_LINKS = 20_000;

/** Chooses the observed members whose answers differ and count, and makes them into parts. */
export function partsOfMembers(
  members: readonly Observation[],
  actual: object,
  expected: object,
  context: ComparisonContext,
): Part[] {
  const differing = members.filter((member) => !isSame(member.actual, member.expected));
  if (differing.length === 0) return [];
  const { scope, memory } = context;
  if (!scope.isInsideGetter && memory.linksFollowed < MAX_LINKS) memory.linksFollowed = 0;
  const hasFields = publicKeysOf(actual).length > 0;
  return differing
    .filter((member) => {
      if (
        member.isGetter &&
        hasFields &&
        scope.isInsideGetter &&
        !isFollowedInsideGetter(member, actual, memory)
      ) {
        return false;
      }
      if (member.isGetter && comparesEveryGetter(actual, expected, hasFields, context)) return true;
      // A member that only restates the fields would undo a matcher or an option on those fields.
      return !isSpoiltByMatcher(member, expected, context) && member.revealsState();
    })
    .map((member) => partFor(besideMatchers(member, expected, context), actual, hasFields, scope));
}

/** `equalTo` compares even a getter that restates the fields, except on an error, where it may restate the stack. */
function comparesEveryGetter(
  actual: object,
  expected: object,
  hasFields: boolean,
  context: ComparisonContext,
): boolean {
  if (context.settings.isByData || brandOf(actual) === 'Error') return false;
  return !hasFields || !(context.scope.isInsideGetter || context.matcherIn(expected));
}

function isFollowedInsideGetter(member: Observation, actual: object, memory: RuleMemory): boolean {
  if (!isObjectLike(member.actual)) return true;
  return givesStoredState(actual, member.key, member.actual) && memory.linksFollowed++ < MAX_LINKS;
}

/** Whether a matcher has spoilt the whole expected answer, which then says nothing about the expected value. */
function isSpoiltByMatcher(member: Observation, expected: object, context: ComparisonContext): boolean {
  if (member.isGetter && typeof member.expected !== 'string') return false;
  const matcher = context.matcherIn(expected);
  if (!matcher) return false;
  if (member.isGetter) return (member.expected as string).includes(print(matcher));
  const isMatcherHidden = !context.matcherIn({ ...expected });
  return isMatcherHidden || isThrown(member.expected);
}

/** A conversion's observation, without the text that it made from the matchers in the expected instance. */
function besideMatchers(member: Observation, expected: object, context: ComparisonContext): Observation {
  if (member.isGetter || !context.matcherIn(expected)) return member;
  const texts = textsOfMatchers(context.matchersIn(expected));
  return { ...member, expected: withoutMatcherTexts(member.actual, member.expected, texts) };
}

function partFor(member: Observation, instance: object, hasFields: boolean, outer: Scope): Part {
  const { key, isGetter, actual, expected } = member;
  if (
    isGetter &&
    outer.getterDepth >= MAX_GETTER_DEPTH &&
    isObjectLike(actual) &&
    !givesStoredState(instance, key, actual)
  ) {
    throw refusal(
      `The getter ${typeOf(instance).name}.${String(key)} keeps making new objects, over ${MAX_GETTER_DEPTH} levels deep. Give the class an equals method.`,
      RangeError,
    );
  }
  return {
    actual,
    expected,
    step: isGetter ? key : () => `.${String(key)}()`,
    restatesAll: !isGetter,
    scope: {
      // A conversion gives the whole instance in another form, so it is not a step of an option's path.
      pathsAhead: isGetter ? outer.pathsAhead?.next(key) : outer.pathsAhead,
      getterDepth: outer.getterDepth + 1,
      isInsideGetter: outer.isInsideGetter || hasFields,
    },
  };
}
