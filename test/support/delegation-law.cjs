const fc = require('fast-check');
const { rebuiltWith } = require('./rebuilt.cjs');

const key = fc.constantFrom('a', 'b', 0, 'length');
const { value, plan } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, undefined, 1, 5, 'a', 'ab'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.record({ a: tie('value'), b: tie('value') }, { requiredKeys: [], noNullPrototype: true }),
  ),
  plan: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(['is', 1], ['greaterThan', 2], ['startsWith', 'a'], ['nullValue'], ['hasProperty', 'a']),
    fc.tuple(fc.constantFrom('not', 'everyItem', 'hasItem', 'having'), tie('plan')),
    fc.tuple(fc.constant('hasProperty'), key, tie('plan')),
    fc.tuple(fc.constantFrom('hasProperties', 'anyOf', 'allOf'), tie('plan'), tie('plan')),
  ),
}));

/** The matcher for a plan, which is a factory's name and its arguments, some of them plans in turn. */
function build(factories, [name, ...args]) {
  const built = args.map((arg) => (Array.isArray(arg) ? build(factories, arg) : arg));
  if (name === 'having') return factories.having('b', (item) => item?.b, built[0]);
  return name === 'hasProperties' ? factories[name]({ a: built[0], b: built[1] }) : factories[name](...built);
}

/** The failure of a matcher and that of its negation, which between them tell the three outcomes apart. */
function failures(h, actual, matcher) {
  return [matcher, h.not(matcher)].map((one) => {
    try {
      return h.assertThat(actual, one);
    } catch (error) {
      if (!error.mismatches) throw error;
      return [error.message, error.mismatches];
    }
  });
}

/** Matchers rebuilt on the library `maker` fail just as the built-in ones of `h` do. */
exports.delegationLaw = (h, maker, expectEqual) => {
  const rebuilt = { ...h, ...rebuiltWith(maker) };
  const property = (actual, steps) => {
    const [plain, negated] = failures(h, actual, build(h, steps));
    expectEqual(failures(h, actual, build(rebuilt, steps)), [plain, negated]);
    return !plain ? 'match' : !negated ? 'mismatch' : 'unjudged';
  };
  return [[value, plan], property];
};
