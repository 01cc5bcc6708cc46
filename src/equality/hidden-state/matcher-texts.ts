import { attempt, isArray, isSame, ownValue } from '../../value/read';
import { brandOf } from '../../value/type-of';

// A conversion such as `toString` may put a matcher's description where the actual instance has a value. That text says
// nothing about the expected value, so it may stand for any text. The rest of the answer is compared as usual.

/** How deep in an answer such text is looked for. */
const MAX_DEPTH = 5;

/** Each text that a matcher turns into, in a template or in `JSON.stringify`. */
export function textsOfMatchers(matchers: readonly object[]): string[] {
  const texts = matchers.flatMap((matcher) => [
    attempt(() => JSON.stringify(matcher)),
    attempt(() => `${matcher as unknown as string}`),
  ]);
  // One text may be a part of another, so the longer comes first.
  return texts
    .filter((text): text is string => typeof text === 'string' && text !== '')
    .sort((one, other) => other.length - one.length);
}

/** A copy of the expected answer, in which each string that differs only where it has one of `texts` is the actual string. */
export function withoutMatcherTexts(
  actual: unknown,
  expected: unknown,
  texts: readonly string[],
  depth = 0,
): unknown {
  if (typeof expected === 'string') {
    const pieces = texts.reduce((split, text) => split.flatMap((piece) => piece.split(text)), [expected]);
    return pieces.length > 1 && typeof actual === 'string' && hasInOrder(actual, pieces) ? actual : expected;
  }
  const brand = brandOf(expected);
  if (depth === MAX_DEPTH || (brand !== 'Object' && brand !== 'Array') || brandOf(actual) !== brand) {
    return expected;
  }
  const changes = Object.keys(expected as object).flatMap((key) => {
    const before = ownValue(expected as object, key);
    const after = withoutMatcherTexts(ownValue(actual as object, key), before, texts, depth + 1);
    return isSame(before, after) ? [] : [[key, after] as const];
  });
  if (changes.length === 0) return expected;
  return Object.assign(isArray(expected) ? [] : {}, expected, Object.fromEntries(changes));
}

/** Whether a text starts with the first piece, ends with the last, and has the others between them. */
function hasInOrder(text: string, pieces: readonly string[]): boolean {
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  let end = first.length;
  for (const piece of pieces.slice(1, -1)) {
    const start = text.indexOf(piece, end);
    if (start < 0) return false;
    end = start + piece.length;
  }
  return text.startsWith(first) && text.endsWith(last) && end <= text.length - last.length;
}
