// What the catalogue may use of the core. `matchers/` imports nothing else from `src/`.

export {
  around,
  AT_A_GLANCE,
  codePoints,
  commonPrefix,
  isLong,
  NORMALISATION,
  textDistance,
} from './description/contrast';
export { gapDistance, nearest } from './description/nearest';
export { derivedStep, entryStep, type Step, stepText } from './description/path';
export { brief, print } from './description/print';
export { Report, WHOLLY_DIFFERENT } from './description/report';
export { valueWidth } from './description/settings';
export { missingKey } from './description/similar-key';
export { describe, StringDescription } from './description/string-description';
export { escape, plural, quote } from './description/text';
export { typeName, withArticle } from './description/type-name';
export { explainLeaf } from './equality/explaining/explain-leaf';
export { explainText } from './equality/explaining/explain-text';
export { MAX_UNHASHED } from './equality/pairing/matching';
export { partition } from './equality/pairing/partition';
export { ValueIndex } from './equality/pairing/value-index';
export { ANY_STEP, ANY_STEPS, type OptionPath, Place } from './equality/place';
export { type EqualitySettings } from './equality/settings';
export { findUnusedPaths } from './equality/unused-paths';
export { CANNOT_JUDGE, MATCH, MISMATCH, type Verdict } from './equality/verdict';
export { answerOf, requireSync, silence } from './matcher/arguments/answers';
export {
  countMatcher,
  operand,
  optionalMatcher,
  requirePattern,
  stringMatcher,
} from './matcher/arguments/matcher-arguments';
export {
  badArgument,
  listArgument,
  readSwitch,
  requireNumber,
  requireOptions,
  requireSome,
  requireType,
} from './matcher/arguments/plain-arguments';
export { toMatcher } from './matcher/as-matcher';
export { defineMatcher } from './matcher/custom/define-matcher';
export { classTest, isClass } from './matcher/custom/type-test';
export { builtIn } from './matcher/judging/built-in';
export { call, type Call, sharingCalls } from './matcher/judging/call';
export { derived, underHeading } from './matcher/judging/derived';
export {
  BETWEEN_VALUES,
  equal,
  EQUAL_TO,
  equalInAnyOrder,
  equalityMatcher,
  PLAIN_ARGUMENT,
} from './matcher/judging/equal';
export {
  byPart,
  check,
  checkPart,
  evaluate,
  type Evaluation,
  explain,
  explainPart,
  follow,
  mismatchText,
} from './matcher/judging/evaluate';
export { explainAllMatched, explainNearest, explainUnjudged } from './matcher/judging/explain-parts';
export { findElsewhere, keyReading, parsePath } from './matcher/judging/key-readings';
export { type Evaluations, every, everyPart, negate, some } from './matcher/judging/kleene';
export {
  blaming,
  MATCHED,
  MISMATCHED,
  type Outcome,
  outcomeOf,
  PRESENT,
  saying,
  threwWhenRead,
  wrongType,
} from './matcher/judging/outcome';
export { equalInPart } from './matcher/judging/pattern';
export {
  checkLiteralKey,
  checkProperty,
  judgeProperty,
  noHolder,
  propertiesJudge,
} from './matcher/judging/property';
export {
  holdsOnTrial,
  isList,
  listReading,
  type OtherReading,
  twoReadings,
} from './matcher/judging/two-readings';
export { isMatcher, type Matcher } from './matcher/matcher';
export {
  ABOUT_PROMISES,
  ABOUT_RESULTS,
  ABOUT_TRUTH,
  CALLS_ACTUAL,
  type Judge,
  traitsOf,
} from './matcher/protocol';
export {
  type Class,
  type Collection,
  type Context,
  type Expected,
  type ExpectedList,
  type Guided,
  type Impossible,
  type Judged,
  type Primitive,
  type Proof,
  type PropertyIn,
  type Specific,
} from './matcher/types/expected';
export { type ExpectedFor } from './matcher/types/matcher-for';
export { type KeyIn, type MapLike, type Misfit, type Overlap, type ValueIn } from './matcher/types/overlap';
export { checkedData } from './matcher/user-handler';
export { factory, refuseUncalled } from './shared/factory';
export { refusal } from './shared/refusal';
export { isInstance, nameOf, sourceOf } from './value/classes';
export { isWithin } from './value/closeness';
export { type Handler } from './value/handler';
export { contentsOf } from './value/handlers';
export { allItems, isIterable, type Items, itemsOf } from './value/items';
export { hasMethod, isProxyMock, isThenable, lookUp, peek } from './value/probe';
export {
  attempt,
  isArray,
  isKey,
  isObjectLike,
  isThrown,
  MISSING,
  ownKeys,
  propertyExists,
  read,
  readItem,
  readItems,
} from './value/read';
export { brandOf, isKeyed, isRecord, timeOf, typeOf } from './value/type-of';
