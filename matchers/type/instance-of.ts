import {
  badArgument,
  builtIn,
  type Class,
  classTest,
  factory,
  isClass,
  isObjectLike,
  MATCHED,
  type Matcher,
  MISMATCH,
  MISMATCHED,
  nameOf,
  type Outcome,
  print,
  saying,
  typeName,
  withArticle,
} from '../../src/core';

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
export const instanceOf = factory('instanceOf(type)', <T>(type: Class<T>): Matcher<unknown, T> => {
  if (!isClass(type)) throw badArgument('instanceOf', 'a class', type);
  const { noun, accepts, traits } = classTest(type);
  return builtIn(noun, (actual) => (accepts(actual) ? MATCHED : notAnInstance(actual, nameOf(type))), traits);
});

/** A printed value shows its class, so only what looks like an instance needs more words. */
function notAnInstance(actual: unknown, name: string): Outcome {
  if (typeName(actual).toLowerCase() !== withArticle(name).toLowerCase()) return MISMATCHED;
  const remark = isObjectLike(actual)
    ? 'of a different class with the same name'
    : `a primitive: use is${name}()`;
  return saying(MISMATCH, () => `was ${print(actual)} (${remark})`);
}
