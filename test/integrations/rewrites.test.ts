// A rewrite must not weaken a test: wherever `expect` fails, so must what it became.
import fc from 'fast-check';
import plugin from '../../integrations/eslint';
import * as h from '../../index';

const { Linter } = requireNatively('eslint');

const PRELUDE = `class Row { constructor(id, name) { this.id = id; this.name = name; } equals(other) { return this.id === other.id; } }
  const resolve = (value) => Promise.resolve(value);
  const reject = (reason) => { const promise = Promise.reject(reason); promise.catch(() => {}); return promise; };
  const throwing = (error) => () => { throw error; };
  const called = (...args) => { const spy = fn((first) => first); spy(...args); return spy; };`;
// A zero is only written at the top, since the sign of one inside a value or behind a name is a listed exception.
const INNER = [
  '1',
  '2',
  '1.005',
  "'a'",
  "'ab'",
  "''",
  'null',
  'undefined',
  'true',
  'NaN',
  '1n',
  '/a/',
  'new Date(1)',
  'new Error("ab")',
  'RangeError',
  'new Row(1, "a")',
  'new Row(1, "b")',
];
const ASYMMETRIC = [
  'anything()',
  'any(Number)',
  'any(Row)',
  'any(Array)',
  "stringContaining('a')",
  'stringMatching(/b/)',
  'closeTo(1)',
  'objectContaining({ a: 1 })',
  'arrayContaining([1])',
].map((call) => `expect.${call}`);
const shapes = [
  (v) => v,
  (v) => `[${v}]`,
  (v) => `{ a: ${v} }`,
  (v) => `{ a: ${v}, length: 1 }`,
  (v) => `new Set([${v}])`,
];
const inShape = (values, some) =>
  fc.tuple(fc.constantFrom(...some), fc.constantFrom(...values)).map(([shape, value]) => shape(value));
const zero = fc.constantFrom('0', '-0');
const actual = fc.oneof(
  {
    weight: 8,
    arbitrary: inShape(INNER, [
      ...shapes,
      (v) => `throwing(${v})`,
      (v) => `called(${v})`,
      (v) => `called(${v}, undefined)`,
    ]),
  },
  zero,
);
const expected = fc.oneof(
  { weight: 8, arbitrary: inShape([...INNER, ...ASYMMETRIC], [shapes[0], shapes[0], ...shapes]) },
  zero,
);

const examples = plugin.rules['prefer-assert-that'].meta.docs.examples;
const names = [...new Set(examples.map((example) => example.split('(')[0]))].filter(
  (name) => name in expect(0),
);
const config = {
  plugins: { h: plugin },
  rules: { 'h/prefer-assert-that': 'error' },
  languageOptions: { sourceType: 'commonjs' },
};
const linter = new Linter();

async function passes(code) {
  // With no name of its own, the runner's `expect` is a global, as the rule finds it.
  const run = new Function('require', 'fn', 'expect', `return (async () => { ${code}; await check(); })()`);
  return run(() => h, jest.fn, expect).then(
    () => true,
    () => false,
  );
}

test('each rewrite fails wherever expect does', async () => {
  const seen = { rewritten: 0, passing: 0 };
  const call = fc.tuple(
    fc.constantFrom(...names),
    fc.oneof(fc.constant(''), expected, expected),
    fc.constantFrom('', '', '.not'),
    fc.constantFrom('', '', '', 'resolve', 'reject'),
    fc.constantFrom('inline', 'inline', 'y', 'held.y'),
  );
  const property = fc.asyncProperty(actual, call, async (value, [name, argument, not, settles, given]) => {
    const subject = settles ? `await expect(${settles}(${value})).${settles}s` : `expect(${value})`;
    const [setUp, passed] =
      given === 'inline' || /^(-?0)?$/.test(argument)
        ? ['', argument]
        : [`const y = ${argument}, held = { y };`, given];
    const before = `${PRELUDE} async function check() { ${setUp} ${subject}${not}.${name}(${passed}); }`;
    const { output: after, fixed } = linter.verifyAndFix(before, config);
    // Jest refuses some arguments whatever the actual is. Such a test never passed, so nobody has it to move.
    if (!fixed || !isUsable(name, argument)) return;
    seen.rewritten++;
    if (!(await passes(after))) return;
    seen.passing++;
    expect({ passedBefore: await passes(before), code: after.replace(PRELUDE, '') }).toMatchObject({
      passedBefore: true,
    });
  });
  await fc.assert(property, {
    numRuns: Number(process.env.RUNS ?? 4000),
    seed: 20_261_220,
    endOnFailure: true,
  });
  expect(seen.rewritten).toBeGreaterThan(1000);
  expect(seen.passing).toBeGreaterThan(150);
}, 120_000);

function isUsable(name, argument) {
  return !/Than|CloseTo|Length|Times/.test(name) || /^-?[\d.]+$/.test(argument);
}
