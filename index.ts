export { assertEvent } from './src/assert/assert-event';
export { assertNoEvent } from './src/assert/assert-no-event';
export { assertSoftly } from './src/assert/assert-softly';
export { assertThat } from './src/assert/assert-that';
export { configure } from './src/assert/configure';
export { consistently } from './src/assert/consistently';
export { eventually } from './src/assert/eventually';
export { fail } from './src/assert/fail';
export { AssertionFailedError } from './src/assert/failing/assertion-failed-error';
export { promiseThat } from './src/assert/promise-that';

export type { Description, SelfDescribing } from './src/description/description';
export { StringDescription } from './src/description/string-description';
export { asMatcher } from './src/matcher/as-matcher';
export { asPredicate } from './src/matcher/as-predicate';
export { BaseMatcher } from './src/matcher/base-matcher';
export { TypeSafeMatcher } from './src/matcher/custom/type-safe-matcher';
export { isMatcher, type Matcher } from './src/matcher/matcher';

export { allOf } from './matchers/logic/all-of';
export { anyOf } from './matchers/logic/any-of';
export { anything } from './matchers/logic/anything';
export { both } from './matchers/logic/both';
export { describedAs } from './matchers/logic/described-as';
export { either } from './matchers/logic/either';
export { having } from './matchers/logic/having';
export { is } from './matchers/logic/is';
export { noneOf } from './matchers/logic/none-of';
export { not } from './matchers/logic/not';
export { satisfies } from './matchers/logic/satisfies';

export { equalTo } from './matchers/equality/equal-to';
export { inArray } from './matchers/equality/in-array';
export { sameInstance, strictlyEqualTo } from './matchers/equality/same-instance';

export { conformsTo } from './matchers/type/conforms-to';
export { instanceOf } from './matchers/type/instance-of';
export { falsy, isFalse, isTrue, truthy } from './matchers/type/is-true';
export {
  isArray,
  isBigInt,
  isBoolean,
  isDate,
  isFunction,
  isNumber,
  isObject,
  isPromise,
  isString,
  isSymbol,
} from './matchers/type/is-type';
export { isDefined, isNull, isUndefined, notNullValue, nullValue } from './matchers/type/null-value';

export { closeTo } from './matchers/number/close-to';
export { isFiniteNumber, isInteger, notANumber } from './matchers/number/is-integer';

export { between } from './matchers/order/between';
export { dateAfter, dateBefore } from './matchers/order/date-before';
export { greaterThan, greaterThanOrEqualTo } from './matchers/order/greater-than';
export { lessThan, lessThanOrEqualTo } from './matchers/order/less-than';

export { containsString, endsWith, startsWith } from './matchers/text/contains-string';
export { blankString, emptyString } from './matchers/text/empty-string';
export { equalToCompressingWhiteSpace, equalToIgnoringCase } from './matchers/text/equal-to-ignoring-case';
export { matchesPattern } from './matchers/text/matches-pattern';
export { parsesAsJson } from './matchers/text/parses-as-json';
export { stringContainsInOrder } from './matchers/text/string-contains-in-order';

export { containsExactly } from './matchers/collection/contains-exactly';
export { containsInAnyOrder, hasSameItemsAs } from './matchers/collection/contains-in-any-order';
export { containsInRelativeOrder } from './matchers/collection/contains-in-relative-order';
export { everyItem } from './matchers/collection/every-item';
export { hasItemCount } from './matchers/collection/has-item-count';
export { hasItem, hasItems } from './matchers/collection/has-item';
export { hasSize, isEmpty } from './matchers/collection/has-size';
export { hasUniqueItems } from './matchers/collection/has-unique-items';
export { isSorted, sortedBy } from './matchers/collection/is-sorted';
export { endsWithItems, startsWithItems } from './matchers/collection/starts-with-items';

export { hasEntry, hasKey } from './matchers/map/has-entry';
export { hasValue } from './matchers/map/has-value';

export { hasDeepProperties, hasProperties } from './matchers/object/has-properties';
export { hasPropertyAtPath } from './matchers/object/has-property-at-path';
export { hasProperty } from './matchers/object/has-property';
export { hasToString } from './matchers/object/has-to-string';

export { hasCause } from './matchers/error/has-cause';
export { hasMessage } from './matchers/error/has-message';
export { returns } from './matchers/error/returns';
export { throws } from './matchers/error/throws';

export { fulfilled, rejected } from './matchers/promise/fulfilled';

export { wasCalledWith, wasLastCalledWith, wasNthCalledWith } from './matchers/mock/was-called-with';
export { wasCalled, wasCalledTimes } from './matchers/mock/was-called';

export { failsToMatch, hasDescription, matchesValue } from './matchers/meta/matches-value';
