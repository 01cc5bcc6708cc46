import { phrase } from '../../src/description/phrase';
import { showActual } from '../../src/description/printing/print';
import { typeName } from '../../src/description/printing/type-name';
import { MISMATCH } from '../../src/equality/verdict';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { classTestFor } from '../../src/matcher/custom/type-test';
import { builtIn } from '../../src/matcher/judging/built-in';
import { type Outcome, outcomeOf, saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { Trait } from '../../src/matcher/protocol';
import type { Class } from '../../src/matcher/types/expected';
import { factory } from '../../src/shared/factory';
import { isObjectLike } from '../../src/value/read';

/**
 * Matches an instance of the class or of a subclass. Built-in classes of other realms count, such as the
 * errors that `node:fs` throws inside Jest.
 *
 * @param type - The class.
 * @example
 * ```ts
 * assertThat(new RangeError('far'), instanceOf(Error));
 * assertThat({}, instanceOf(Date)); // fails: was {}
 * ```
 */
export const instanceOf = factory(
  { name: 'instanceOf', required: ['type'] },
  <T>(type: Class<T>): Matcher<unknown, T> => {
    const test = classTestFor(type);
    if (!test) throw badArgument('instanceOf', 'a class', type);
    return builtIn(
      test.noun,
      (actual) => (test.accepts(actual) ? outcomeOf(true) : notAnInstance(actual, test.className)),
      test.traits & Trait.TakesPromises,
    );
  },
);

/** A printed value shows its class. More words are needed only if that class has the expected name. */
function notAnInstance(actual: unknown, name: string): Outcome {
  const actualName = typeName(actual).replace(/^an? /, '');
  if (actualName.toLowerCase() !== name.toLowerCase()) return outcomeOf(false);
  const remark = isObjectLike(actual)
    ? 'of a different class with the same name'
    : `a primitive: use is${name}()`;
  return saying(MISMATCH, () => phrase`was ${showActual(actual)} (${remark})`);
}
