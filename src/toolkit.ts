// The toolkit of the catalogue. `matchers/` imports nothing else from `src/`.
// Before you add a name here, look for a whole operation that could take the place of several.

// The public API, which most simple matchers need alone. Start with `defineMatcher`.
export { defineMatcher } from './matcher/custom/define-matcher';
export { isMatcher, type Matcher } from './matcher/matcher';
export { StringDescription } from './description/string-description';

// Making a matcher. `factory` makes the public function, and `builtIn` makes a matcher that `defineMatcher` cannot.
export { factory, variadicFactory } from './shared/factory';
export { builtIn } from './matcher/judging/built-in';
export { namedType } from './matcher/custom/type-test';
export { Trait, traitsOf } from './matcher/protocol';

// Checking a factory's arguments, and the answers of a user's function. Each throws a refusal that names the fix.
export { refusal } from './shared/refusal';
export {
  badArgument,
  requireNumber,
  requireOptions,
  requireType,
  listArgument,
} from './matcher/arguments/plain-arguments';
export { toMatcher } from './matcher/as-matcher';
export { operand } from './matcher/arguments/matcher-arguments';
export { isAnyMatcher } from './matcher/matcher';
export { classTestFor } from './matcher/custom/type-test';
export { answerOf, requireSync } from './matcher/arguments/answers';

// The outcomes that a `builtIn` matcher returns.
export { MATCH, MISMATCH, CANNOT_JUDGE } from './equality/verdict';
export { type Outcome, outcomeOf, saying, wrongType } from './matcher/judging/outcome';

// Running other matchers, on the value itself or on a part of it.
export { evaluate, judgePart, rejectionOf } from './matcher/judging/evaluate';
export { derivedStep } from './description/path';
export { judgeAll, judgeAny, judgeNot, findMatch } from './matcher/operations/logic';
export { judgeByArguments } from './matcher/operations/list-reading';

// Whole operations on values. Each gives a finished outcome, with its paths and its nearest miss.
export { deepEqualityMatcher } from './matcher/operations/equal';
export { equivalenceJudge } from './matcher/operations/equivalence';
export { judgeMembership } from './matcher/operations/membership';
export { judgeItems, type Items } from './matcher/operations/items';
export { judgeSize } from './matcher/operations/size';
export { findRepeats } from './matcher/operations/repeats';
export { judgeEntries } from './matcher/operations/entries';
export { entryJudge } from './matcher/operations/entry';
export { judgeProperty, propertiesJudge } from './matcher/operations/property';
export { propertyPath } from './matcher/operations/property-path';
export { patternJudge } from './matcher/operations/pattern';
export { missingText, unequalText } from './matcher/operations/text';
export { judgeThrown } from './matcher/operations/thrown';
export { schemaIssues } from './matcher/operations/issues';

// Words for descriptions and mismatches.
export { print } from './description/print';
export { describe } from './description/string-description';
export { typeName } from './description/type-name';
export { around } from './description/contrast';

// Reading a value that may throw, or may come from another realm.
export { attempt, read, isThrown, isKey, isObjectLike } from './value/read';
export { isThenable, isProxyMock } from './value/probe';
export { brandOf } from './value/type-of';
export { isWithin } from './value/closeness';

// The types with which a factory tells the compiler what its matcher can judge.
export type {
  Class,
  Expected,
  ExpectedList,
  Impossible,
  Judged,
  Proof,
  PropertyIn,
  Specific,
} from './matcher/types/expected';
export type { IsPartOf } from './matcher/types/pattern';
export type { Negated } from './matcher/types/negated';
export type { JudgedAsData } from './matcher/types/data-of';
export type { ExpectedFor } from './matcher/types/matcher-for';
export type { KeyIn, MapWith, Misfit, ValueIn } from './matcher/types/overlap';
