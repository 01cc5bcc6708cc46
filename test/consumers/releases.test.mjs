// The installed package beside each earlier release. It needs the git history.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as today from 'hamcrest-ts';
import { loadRelease, RELEASES } from '../../scripts/releases.mjs';

const releases = Object.fromEntries(Object.keys(RELEASES).map((version) => [version, loadRelease(version)]));

const { value, plan } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, 1, 5, 'a', 'b'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.record({ a: tie('value') }, { noNullPrototype: true }),
  ),
  // A plan says whether the older copy makes the matcher, and then gives its factory and arguments.
  plan: fc.tuple(
    fc.boolean(),
    fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(['is', 1], ['greaterThan', 2], ['startsWith', 'a'], ['equalTo', { a: 1 }], ['even']),
      fc.tuple(fc.constantFrom('not', 'everyItem', 'hasItem'), tie('plan')),
      fc.tuple(fc.constant('hasProperty'), fc.constant('a'), tie('plan')),
      fc.tuple(fc.constantFrom('anyOf', 'allOf'), tie('plan'), tie('plan')),
    ),
  ),
}));

function even(h) {
  class Even extends h.TypeSafeMatcher {
    matchesSafely = (n) => n % 2 === 0;
    describeTo = (description) => description.appendText('even');
  }
  return new Even('number');
}

function build(older, [isOlder, [name, ...args]]) {
  const h = isOlder ? older : today;
  return name === 'even'
    ? even(h)
    : h[name](...args.map((arg) => (Array.isArray(arg) ? build(older, arg) : arg)));
}

/** The failure of a matcher and that of its negation, which between them tell the three outcomes apart. */
function failures(h, actual, matcher) {
  return [matcher, h.not(matcher)].map((one) => {
    try {
      return h.assertThat(actual, one);
    } catch (error) {
      if (!error.mismatches) throw error;
      return error.message;
    }
  });
}

for (const [version, older] of Object.entries(releases)) {
  test(`matchers of ${version} and of this version have all three outcomes inside each other`, () => {
    const law = (actual, steps, asserting) => {
      const mixed = failures(asserting ? older : today, actual, build(older, steps));
      assert.deepEqual(mixed.map(Boolean), failures(today, actual, build(today, steps)).map(Boolean));
      for (const message of mixed.filter(Boolean)) {
        assert.match(message, /^\nExpected: \S[^]*\n {5}but: \S/);
        assert.doesNotMatch(message, /\[object|undefined/);
      }
    };
    fc.assert(fc.property(value, plan, fc.boolean(), law), { numRuns: 2000, seed: 1 });
  });

  test(`matchers of ${version} and of this version keep their paths and words inside each other`, () => {
    for (const [outer, inner] of [
      [older, today],
      [today, older],
    ]) {
      assert.throws(
        () => outer.assertThat({ a: [{ b: 1 }] }, outer.hasProperty('a', inner.everyItem({ b: 2 }))),
        {
          mismatches: [{ path: '.a[0].b', text: 'was <1>, expected <2>' }],
        },
      );
    }
  });
}

test('a StringDescription gives what that of 0.3.0 gives, for any sequence of calls', () => {
  const long = fc.constantFrom('x'.repeat(5000), '\0é"'.repeat(2000), JSON.stringify({ a: 'b'.repeat(200) }));
  const any = fc.anything({
    withMap: true,
    withSet: true,
    withDate: true,
    withBigInt: true,
    withTypedArray: true,
    stringUnit: 'binary',
  });
  const one = fc.oneof(
    any,
    long,
    fc.array(any, { minLength: 300, maxLength: 400, depthIdentifier: 'shallow' }),
  );
  // Each argument is a function of the library, so that a matcher in it comes from the copy that is tried.
  const matcher = fc.tuple(fc.constantFrom('equalTo', 'not', 'hasItem', 'anyOf', 'equivalentTo'), one).map(
    ([name, expected]) =>
      (h) =>
        h[name](expected),
  );
  const printed = fc.oneof(
    one.map((plain) => () => plain),
    matcher.map((make) => (h) => ({ inside: [make(h)] })),
  );
  const text = fc.string({ unit: 'binary' }).map((words) => () => words);
  const listOf = (item) =>
    fc.array(item, { maxLength: 4 }).map((items) => (h) => items.map((make) => make(h)));
  const call = fc.oneof(
    fc.tuple(fc.constant('appendText'), text),
    fc.tuple(fc.constant('appendValue'), printed),
    fc.tuple(fc.constant('appendDescriptionOf'), matcher),
    fc.tuple(fc.constant('appendValueList'), text, text, text, listOf(printed)),
    fc.tuple(fc.constant('appendList'), text, text, text, listOf(matcher)),
  );
  const textIn = (h, calls) =>
    String(
      calls.reduce(
        (to, [method, ...args]) => to[method](...args.map((make) => make(h))),
        new h.StringDescription(),
      ),
    );
  const law = (calls) => assert.equal(textIn(today, calls), textIn(releases['0.3.0'], calls));
  fc.assert(fc.property(fc.array(call, { maxLength: 5 }), law), { numRuns: 300, seed: 1 });
});
