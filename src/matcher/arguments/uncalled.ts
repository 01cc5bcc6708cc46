import { nameOf } from '../../value/classes';
import { refusal } from '../../value/refusal';

/** The factories that make sense without arguments, and so are easily left without brackets. A test keeps it whole. */
const BARE_FACTORIES =
  /^(anything|is(String|Number|BigInt|Boolean|Symbol|Function|Array|Object|Date|Promise|Null|Undefined|Defined|True|False|Integer|FiniteNumber|Empty|Sorted)|(null|notNull)Value|truthy|falsy|notANumber|(empty|blank)String|parsesAsJson|hasUniqueItems|throws|fulfilled|rejected|wasCalled)$/;

/** Refuses `hasItem(isNull)`, which would look for the factory itself. Other functions are values like any other. */
export function refuseUncalled(value: unknown): void {
  if (typeof value !== 'function' || value.length > 0 || !BARE_FACTORIES.test(nameOf(value))) return;
  throw refusal(
    `${nameOf(value)} is a factory that was not called. Write ${nameOf(value)}(), or sameInstance(…) if you mean the function.`,
  );
}
