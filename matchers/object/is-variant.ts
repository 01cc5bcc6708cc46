import { phrase } from '../../src/description/phrase';
import { brief, showActual, showExpected } from '../../src/description/printing/print';
import { MISMATCH } from '../../src/equality/verdict';
import { builtIn } from '../../src/matcher/judging/built-in';
import type { Matcher } from '../../src/matcher/matcher';
import { propertiesJudge } from '../../src/matcher/properties/property';
import { Trait } from '../../src/matcher/protocol';
import type { Primitive } from '../../src/matcher/types/limits';
import type { IsPartOf } from '../../src/matcher/types/pattern';
import { factory } from '../../src/shared/factory';
import { refusal } from '../../src/shared/refusal';
import { isObjectLike, ownKeys, read } from '../../src/value/read';
import type { Properties } from './has-properties';

/**
 * Matches a value that has this tag, and narrows a union to the variant with that tag. It suits values that do not
 * change, because the compiler keeps the narrowed type. For an object that changes, use {@link hasProperties}.
 *
 * @param tag - A plain object with a primitive value for each property.
 * @example
 * ```ts
 * type Result = { ok: true; value: number } | { ok: false; error: string };
 * const parse = (text: string): Result => (text ? { ok: true, value: +text } : { ok: false, error: 'Empty' });
 *
 * const result = parse('7');
 * assertThat(result, isVariant({ ok: true }));
 * assertThat(result.value, is(7));
 * assertThat(parse(''), isVariant({ ok: true })); // fails: was { ok: false, error: "Empty" }
 * ```
 */
export const isVariant = factory(
  { name: 'isVariant', required: ['tag'] },
  <const V extends object & { [K in keyof V]: Primitive }, C = never>(
    tag: V,
  ): Matcher<IsPartOf<V, C> extends true ? C : Properties<V, C>, V> => {
    const judge = propertiesJudge('isVariant', tag);
    const pattern = { ...tag };
    const keys = ownKeys(pattern);
    if (keys.length === 0 || keys.some((key) => isObjectLike(read(pattern, key)))) {
      throw refusal(
        `isVariant() needs a tag of primitive values, as in { ok: true }, but got ${brief(tag)}. For objects and matchers, use hasProperties(…).`,
      );
    }
    return builtIn(
      () => phrase`the variant ${showExpected(pattern)}`,
      (actual, context) => {
        const outcome = judge(actual, context);
        if (outcome.verdict !== MISMATCH) return outcome;
        // The tag alone does not say what went wrong. The rest of the variant, such as its error, does.
        return {
          verdict: MISMATCH,
          explain: (report) => outcome.explain?.(report.under(() => phrase`was ${showActual(actual)}`)),
        };
      },
      Trait.NeedsNoGuard,
    );
  },
);
