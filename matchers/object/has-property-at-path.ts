import {
  badArgument,
  builtIn,
  byPart,
  CANNOT_JUDGE,
  checkProperty,
  describe,
  factory,
  follow,
  isKey,
  MATCH,
  type Matcher,
  MISMATCH,
  noHolder,
  optionalMatcher,
  stepText,
} from '../../src/core';
import { anything } from '../logic/anything';

/**
 * {@link hasProperty} for a path, written `'a.b[0]'` or as a list of keys. The compiler does not check it,
 * so it also serves for keys that a type does not declare, such as an error's `code`.
 *
 * @example
 * ```ts
 * const order = { lines: [{ sku: 'A1' }] };
 * assertThat(order, hasPropertyAtPath('lines[0].sku', 'A1'));
 * assertThat(order, hasPropertyAtPath(['lines', 0, 'sku'], 'B2')); // fails: .lines[0].sku was "A1", expected "B2"
 * ```
 */
export const hasPropertyAtPath = factory(
  'hasPropertyAtPath(path, expected?)',
  (path: string | readonly PropertyKey[], ...expected: [expected?: unknown]): Matcher => {
    const keys =
      typeof path === 'string' ? parsePath(path) : Array.isArray(path) && [...(path as PropertyKey[])];
    if (!keys || keys.length === 0 || !keys.every(isKey)) {
      throw badArgument(
        'hasPropertyAtPath',
        "a path such as 'a.b[0]', or a list of keys such as ['a.b', 0]",
        path,
      );
    }
    const matcher = optionalMatcher(expected);
    return builtIn(
      () => `an object with ${matcher ? describe(matcher) : 'a property'} at ${keys.map(stepText).join('')}`,
      (actual) => {
        let holder = actual;
        for (let depth = 0; ; depth++) {
          const last = depth === keys.length - 1;
          const unfit = noHolder(holder);
          if (unfit) {
            return {
              verdict: CANNOT_JUDGE,
              explain: (report) => unfit.explain?.(follow(report, keys.slice(0, depth))),
            };
          }
          const part = checkProperty(holder, keys[depth], last ? matcher : anything());
          if (last) return byPart(part, keys.slice(0, depth));
          if (part.outcome.verdict !== MATCH) {
            return byPart(
              part.outcome.verdict === MISMATCH ? checkProperty(holder, keys[depth], undefined) : part,
              keys.slice(0, depth),
            );
          }
          holder = part.actual;
        }
      },
    );
  },
);

function parsePath(path: string): PropertyKey[] | undefined {
  const text = /^[.[]/.test(path) ? path : `.${path}`;
  const steps = [...text.matchAll(/\.([^.[\]]+)|\[(\d+)]|\[(["'])(.*?)\3]/gy)];
  if (steps.map(([step]) => step).join('') !== text) return undefined;
  return steps.map((step) => step.at(1) ?? step.at(4) ?? Number(step[2]));
}
