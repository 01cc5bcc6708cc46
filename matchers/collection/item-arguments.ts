import { descriptionOf } from '../../src/description/printing/print';
import { CANNOT_JUDGE } from '../../src/equality/verdict';
import { requireSync } from '../../src/matcher/arguments/answers';
import { toMatcher } from '../../src/matcher/as-matcher';
import { builtIn } from '../../src/matcher/judging/built-in';
import { evaluate } from '../../src/matcher/judging/evaluate';
import type { Outcome } from '../../src/matcher/judging/outcome';
import { isMatcher, type Matcher } from '../../src/matcher/matcher';
import { Trait, traitsOf } from '../../src/matcher/protocol';
import { isThenable } from '../../src/value/probe';
import { isThrown } from '../../src/value/read';

/** Checks a value or a matcher for an item. `truthy()` and similar matchers cannot judge a promise, as from `list.map(async …)`. */
export function forItem(expected: unknown): unknown {
  // This refuses a factory that was not called.
  if (typeof expected === 'function') toMatcher(expected);
  if (!isMatcher(expected)) return expected;
  const traits = traitsOf(expected);
  if (!(traits & Trait.TestsTruth) || traits & Trait.TakesPromises) return expected;
  const unawaited: Outcome = {
    verdict: CANNOT_JUDGE,
    explain(report) {
      report.found(() => 'was a promise');
      report.hint(
        'await the items with Promise.all, or write isPromise() if they are meant to be promises.',
        'mismatch too',
      );
    },
  };
  return builtIn(
    () => descriptionOf(expected),
    (item, context) => (isThenable(item) ? unawaited : evaluate(expected, item, context)),
  );
}

export function itemMatcher(expected: unknown): Matcher {
  return toMatcher(forItem(expected));
}

/** The key of each item, or the items themselves if there is no `keyOf`. */
export function keysOf(list: unknown[], caller: string, keyOf?: (item: never) => unknown): unknown[] {
  if (!keyOf) return list;
  return list.map((item) => {
    const key = isThrown(item) ? item : keyOf(item as never);
    requireSync(key, `The key function of ${caller}()`);
    return key;
  });
}
