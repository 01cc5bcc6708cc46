// What every adapter must do. `satisfy` and `deny` make the runner's own assertion, plain and negated.
const assert = require('node:assert');

exports.checkAdapter = (h, satisfy, deny) => {
  satisfy(3, h.between(2, 4));
  deny(5, h.between(2, 4));
  assert.throws(() => satisfy({ a: [1] }, h.equalTo({ a: [2] })), /but: \.a\[0] was <1>, expected <2>/);
  assert.throws(() => deny(3, h.between(2, 4)), /Expected: not a number between/);
  assert.throws(() => deny(undefined, h.containsString('a')), /not a string/);
  assert.throws(() => deny(1, 2), /takes one matcher/);
  assert.throws(() => deny(Promise.resolve(), h.isNull()), /is a promise/);
  assert.throws(() => satisfy(() => null.a, h.returns(1)), /thrown: .*shared\.cjs/);
};

/** For the `expect` of Jest, and those that copy it. */
exports.checkExpect = async (h, expect) => {
  exports.checkAdapter(
    h,
    (actual, matcher) => expect(actual).toSatisfyMatcher(matcher),
    (actual, matcher) => expect(actual).not.toSatisfyMatcher(matcher),
  );
  await expect(Promise.resolve(3)).resolves.toSatisfyMatcher(h.greaterThan(2));
  await expect(Promise.reject(new Error('a'))).rejects.not.toSatisfyMatcher(h.hasMessage('b'));
};

/** Three tests that pass and one that fails, in a runner that counts our assertions. */
exports.countingTests = (h, test, expect) => {
  test('adds the matcher', () => exports.checkExpect(h, expect));
  test('counts each assertion once', async () => {
    expect.assertions(3);
    h.assertThat(1, h.is(1));
    expect(1).toSatisfyMatcher(h.is(1));
    await h.eventually(() => 1, h.is(1));
  });
  test('has assertions', () => {
    expect.hasAssertions();
    h.assertThat(1, h.is(1));
  });
  test('misses one', () => {
    expect.assertions(2);
    h.assertThat(1, h.is(1));
  });
};
