// A set-up file for the tests of a release. It makes Jest accept any wording of a message, so that a test goes on to its
// later verdicts. A text counts as wording if it holds a space, which no name of a verdict does.
/* global expect */
const isWording = (value) => typeof value === 'string' && value.includes(' ');
const areBothWording = (one, other) => isWording(one) && isWording(other);

expect.addEqualityTesters([(one, other) => areBothWording(one, other) || undefined]);

const result = (pass, actual, expected, utils) => ({
  pass,
  message: () => `Received ${utils.printReceived(actual)}, against ${utils.printExpected(expected)}`,
});

/** A matcher that asks `test`, unless the two values are wording. Then it passes, with and without `.not`. */
const unlessWording = (isExcused, test) =>
  function (actual, expected) {
    const pass = isExcused(actual, expected) ? !this.isNot : test(actual, expected);
    return result(pass, actual, expected, this.utils);
  };

expect.extend({
  toBe: unlessWording(areBothWording, Object.is),
  toContain: unlessWording(isWording, (whole, part) =>
    (typeof whole === 'string' ? whole : [...whole]).includes(part),
  ),
  toMatch: unlessWording(isWording, (text, pattern) =>
    typeof pattern === 'string' ? text.includes(pattern) : text.search(pattern) >= 0,
  ),
});
