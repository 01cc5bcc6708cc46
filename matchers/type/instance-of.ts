import { print } from '../../src/description/print';
import { typeName, withArticle } from '../../src/description/type-name';
import { MISMATCH } from '../../src/equality/verdict';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { classTest, isClass } from '../../src/matcher/custom/type-test';
import { builtIn } from '../../src/matcher/judging/built-in';
import { MATCHED, MISMATCHED, type Outcome, saying } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { Class } from '../../src/matcher/types/expected';
import { nameOf } from '../../src/value/classes';
import { isObjectLike } from '../../src/value/read';

/**
 * Matches an instance of the class or of a subclass. Built-in classes of other realms count, such as the
 * errors that `node:fs` throws inside Jest.
 *
 * @example
 * ```ts
 * assertThat(new RangeError('far'), instanceOf(Error));
 * assertThat({}, instanceOf(Date)); // fails: was {}
 * ```
 */
export function instanceOf<T>(type: Class<T>): Matcher<unknown, T> {
  if (!isClass(type)) throw badArgument('instanceOf', 'a class', type);
  const { noun, accepts, traits } = classTest(type);
  return builtIn(noun, (actual) => (accepts(actual) ? MATCHED : notAnInstance(actual, nameOf(type))), traits);
}

/** A printed value shows its class, so only what looks like an instance needs more words. */
function notAnInstance(actual: unknown, name: string): Outcome {
  if (typeName(actual).toLowerCase() !== withArticle(name).toLowerCase()) return MISMATCHED;
  const remark = isObjectLike(actual)
    ? 'of a different class with the same name'
    : `a primitive: use is${name}()`;
  return saying(MISMATCH, () => `was ${print(actual)} (${remark})`);
}
