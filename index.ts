export { assertEvent } from './assertions/assert-event';
export { assertNoEvent } from './assertions/assert-no-event';
export { assertOneItem } from './assertions/assert-one-item';
export { assertRejects } from './assertions/assert-rejects';
export { assertSoftly } from './assertions/assert-softly';
export { assertThat } from './assertions/assert-that';
export { assertThrows } from './assertions/assert-throws';
export { configure } from './assertions/configure';
export { consistently } from './assertions/consistently';
export { eventually } from './assertions/eventually';
export { fail } from './assertions/fail';
export { AssertionFailedError } from './assertions/failing/assertion-failed-error';
export { onAssertion } from './assertions/on-assertion';
export { promiseThat } from './assertions/promise-that';
export { registerType } from './assertions/register-type';
export { streamThat } from './assertions/stream-that';

export type { Description, SelfDescribing } from './src/description/description';
export { StringDescription } from './src/description/string-description';
export { asMatcher } from './src/matcher/as-matcher';
export { asPredicate } from './src/matcher/as-predicate';
export { BaseMatcher } from './src/matcher/base-matcher';
export type { Check } from './src/matcher/custom/check';
export { defineMatcher } from './src/matcher/custom/define-matcher';
export { TypeSafeDiagnosingMatcher } from './src/matcher/custom/type-safe-diagnosing-matcher';
export { TypeSafeMatcher } from './src/matcher/custom/type-safe-matcher';
export { isMatcher, type Matcher, type ValueOrMatcher } from './src/matcher/matcher';
export type { TypeHandler } from './src/value/handler';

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
export { passesAssertions } from './matchers/logic/passes-assertions';
export { satisfies } from './matchers/logic/satisfies';

export { deepStrictEqualTo } from './matchers/equality/deep-strict-equal-to';
export { equalTo } from './matchers/equality/equal-to';
export { equivalentTo } from './matchers/equality/equivalent-to';
export { inArray } from './matchers/equality/in-array';
export { sameInstance } from './matchers/equality/same-instance';
export { strictlyEqualTo } from './matchers/equality/strictly-equal-to';

export { conformsTo } from './matchers/type/conforms-to';
export { instanceOf } from './matchers/type/instance-of';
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
export { isDefined, isNull, isUndefined, notNullValue, nullValue } from './matchers/type/nullness';
export { falsy, isFalse, isTrue, truthy } from './matchers/type/truth';

export { closeTo } from './matchers/number/close-to';
export { isFiniteNumber } from './matchers/number/is-finite-number';
export { isInteger } from './matchers/number/is-integer';
export { notANumber } from './matchers/number/not-a-number';

export { between } from './matchers/order/between';
export { dateAfter } from './matchers/order/date-after';
export { dateBefore } from './matchers/order/date-before';
export { greaterThan, greaterThanOrEqualTo } from './matchers/order/greater-than';
export { lessThan, lessThanOrEqualTo } from './matchers/order/less-than';

export { blankString } from './matchers/text/blank-string';
export { containsString } from './matchers/text/contains-string';
export { emptyString } from './matchers/text/empty-string';
export { endsWith } from './matchers/text/ends-with';
export { equalToCompressingWhiteSpace } from './matchers/text/equal-to-compressing-white-space';
export { equalToIgnoringCase } from './matchers/text/equal-to-ignoring-case';
export { hasUrlParts } from './matchers/text/has-url-parts';
export { matchesPattern } from './matchers/text/matches-pattern';
export { parsesAsDate } from './matchers/text/parses-as-date';
export { parsesAsJson } from './matchers/text/parses-as-json';
export { startsWith } from './matchers/text/starts-with';
export { stringContainsInOrder } from './matchers/text/string-contains-in-order';

export { containsExactly } from './matchers/collection/contains-exactly';
export { containsInAnyOrder } from './matchers/collection/contains-in-any-order';
export { containsInRelativeOrder } from './matchers/collection/contains-in-relative-order';
export { endsWithItems } from './matchers/collection/ends-with-items';
export { everyItem } from './matchers/collection/every-item';
export { hasItemCount } from './matchers/collection/has-item-count';
export { hasItem, hasItems } from './matchers/collection/has-item';
export { hasSameItemsAs } from './matchers/collection/has-same-items-as';
export { hasSize } from './matchers/collection/has-size';
export { hasUniqueItems } from './matchers/collection/has-unique-items';
export { isEmpty } from './matchers/collection/is-empty';
export { isSorted } from './matchers/collection/is-sorted';
export { sortedBy } from './matchers/collection/sorted-by';
export { startsWithItems } from './matchers/collection/starts-with-items';

export { hasEntry } from './matchers/map/has-entry';
export { hasKey } from './matchers/map/has-key';
export { hasValue } from './matchers/map/has-value';

export { containsAnywhere } from './matchers/object/contains-anywhere';
export { hasDeepProperties } from './matchers/object/has-deep-properties';
export { hasProperties } from './matchers/object/has-properties';
export { hasPropertyAtPath } from './matchers/object/has-property-at-path';
export { hasProperty } from './matchers/object/has-property';
export { hasToString } from './matchers/object/has-to-string';

export { isVariant } from './matchers/object/is-variant';
export { hasCause } from './matchers/error/has-cause';
export { hasMessage } from './matchers/error/has-message';
export { returns } from './matchers/error/returns';
export { throws } from './matchers/error/throws';

export { fulfilled } from './matchers/promise/fulfilled';
export { rejected } from './matchers/promise/rejected';

export { hasCalls } from './matchers/mock/has-calls';
export { hasResolved } from './matchers/mock/has-resolved';
export { hasReturned } from './matchers/mock/has-returned';
export { wasCalledBefore } from './matchers/mock/was-called-before';
export { wasCalledOnceWith } from './matchers/mock/was-called-once-with';
export { wasCalledWith } from './matchers/mock/was-called-with';
export { wasCalled, wasCalledTimes } from './matchers/mock/was-called';
export { wasLastCalledWith } from './matchers/mock/was-last-called-with';
export { wasNthCalledWith } from './matchers/mock/was-nth-called-with';

export { failsToMatch } from './matchers/meta/fails-to-match';
export { hasDescription } from './matchers/meta/has-description';
export { matchesValue } from './matchers/meta/matches-value';
