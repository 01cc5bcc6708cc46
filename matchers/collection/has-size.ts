import { print } from '../../src/description/print';
import { describe } from '../../src/description/string-description';
import { MATCH, MISMATCH } from '../../src/equality/verdict';
import { countMatcher } from '../../src/matcher/arguments/matcher-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { evaluate } from '../../src/matcher/judging/evaluate';
import { type Outcome, saying, threwWhenRead, wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { isIterable } from '../../src/value/items';
import { OPAQUE } from '../../src/value/kinds';
import { attempt, isThrown, ownKeys } from '../../src/value/read';
import { isRecord, kindOf } from '../../src/value/type-of';
import { judgeItems } from './collection-matcher';

/**
 * Matches by the number of items in a collection, of UTF-16 units in a string, or of keys in a plain object.
 *
 * @example
 * ```ts
 * assertThat(new Map([['a', 1]]), hasSize(1));
 * assertThat([1, 2], hasSize(greaterThan(2))); // fails: was [1, 2], of size <2>
 * ```
 */
export function hasSize(size: number | Matcher<number>): Matcher<string | object> {
  const matcher = countMatcher('hasSize', size);
  return builtIn(
    () => `a value whose size is ${describe(matcher)}`,
    (actual) =>
      judgeSize(actual, Infinity, (found, shown) =>
        saying(evaluate(matcher, found).verdict, () => `was ${print(shown)}, of size <${found}>`),
      ),
  );
}

/**
 * Matches a collection, string or plain object with nothing in it.
 *
 * @example
 * ```ts
 * assertThat({}, isEmpty());
 * assertThat(['left over'], isEmpty()); // fails: was ["left over"]
 * ```
 */
export function isEmpty(): Matcher<string | object> {
  return builtIn(
    () => 'an empty value',
    (actual) =>
      judgeSize(actual, 0, (found, shown) =>
        saying(found === 0 ? MATCH : MISMATCH, () => `was ${print(shown)}`),
      ),
  );
}

/** An iterable that does not know its size is read up to the index `last`. */
function judgeSize(actual: unknown, last: number, judge: (size: number, shown: unknown) => Outcome): Outcome {
  if (typeof actual === 'string') return judge(actual.length, actual);
  const kind = kindOf(actual);
  const known = attempt(() => {
    const value = actual as object;
    if (!isIterable(value)) return isRecord(value) ? ownKeys(value).length : undefined;
    return kind?.items?.(value).length ?? kind?.members?.(value).size;
  });
  if (isThrown(known)) return threwWhenRead(known.error);
  if (known !== undefined) return judge(known, actual);
  if (!isIterable(actual)) return wrongType(actual, 'a collection, string or plain object', 'isArray()');
  return judgeItems(actual, (items) => {
    items.reach(last);
    return judge(items.list.length, kind === OPAQUE ? items.list : actual);
  });
}
