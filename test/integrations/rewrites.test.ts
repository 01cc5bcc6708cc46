// The real libraries are the oracles. A test that fails must still fail after its rewrite, and one that passes must still
// pass or be left alone. The exceptions are those that docs/migration.md lists.
import fc from 'fast-check';
import * as h from '../../index';
import plugin from '../../integrations/eslint';
import { checkAsync } from '../support/property';
import { ACTUALS, LIBRARIES, likelyActuals, PRELUDE } from './rewrite-cases';
import { EXCEPTIONS } from './rewrite-exceptions';

const { Linter } = requireNatively('eslint');
const { runInThisContext } = requireNatively('node:vm');
const { fn } = requireNatively('jest-mock');

const modules = { 'hamcrest-ts': h, expect: { expect } };

beforeAll(async () => {
  // Vitest's matchers change Chai, so they get a copy of their own.
  const chai = await importNatively(`${requireNatively.resolve('chai')}?for-vitest`);
  const vitest = await importNatively(requireNatively.resolve('@vitest/expect'));
  for (const extension of [vitest.JestExtend, vitest.JestChaiExpect, vitest.JestAsymmetricMatchers]) {
    chai.use(extension);
  }
  vitest.setState({ assertionCalls: 0 }, chai.expect);
  modules.vitest = chai;
});

const linter = new Linter();
const config = {
  plugins: { h: plugin },
  rules: { 'h/prefer-assert-that': 'error' },
  languageOptions: { sourceType: 'commonjs' },
};
const rewrites = new Map();

function rewritten(code) {
  if (!rewrites.has(code)) {
    const { output, messages } = linter.verifyAndFix(code, config);
    // Whatever the rule writes parses, and leaves nothing for a second run to change.
    if (messages.length > 0) throw new Error(`${messages[0].message} in: ${output}`);
    rewrites.set(code, output);
  }
  return rewrites.get(code);
}

/** Runs code in the realm of a library. */
const evaluate = (library, code) =>
  library === 'Jest' ? new Function(`return ${code}`)() : runInThisContext(code);

/** Gives the function that runs a file, and tells whether it passed. `hidden` is code that the rule did not see. */
function runnerFor(library) {
  // The prelude is compiled once, and `eval` lets each file see its names.
  const compile = evaluate(library, `((fn) => { ${PRELUDE} return (code) => eval(code); })`)(fn);
  return (hidden, file) =>
    compile(`(async (require) => { ${LIBRARIES[library].head} ${hidden} { ${file}; await check(); } })`)(
      (name) => modules[name] ?? requireNatively(name),
    ).then(
      () => true,
      () => false,
    );
}

/** How much the rule can see of the actual value and of the arguments. */
const VIEWS = {
  'both values': (assertion, actual) => ['', `const x = ${actual}; ${assertion.code('x', assertion.list)}`],
  'only the arguments': (assertion, actual) => [`const x = ${actual};`, assertion.code('x', assertion.list)],
  'only that there is a call': (assertion, actual) => [
    `const make = () => (${actual});`,
    assertion.code('make()', assertion.list),
  ],
  nothing: (assertion, actual) => [
    `const x = ${actual}, [y] = [${assertion.list ?? ''}];`,
    assertion.code('x', assertion.list && 'y'),
  ],
  'a parameter': (assertion, actual) => [
    `const x = ${actual}, given = [${assertion.list ?? ''}];`,
    `await (async (y) => { ${assertion.code('x', assertion.list && 'y')}; })(...given)`,
  ],
  'an import': (assertion, actual) => [
    `const x = ${actual}, [first] = [${assertion.list ?? ''}], outer = require; require = (name) => name === './y' ? { y: first } : outer(name);`,
    `const { y } = require('./y'); ${assertion.code('x', assertion.list && 'y')}`,
  ],
  'the result of a call': (assertion, actual) => [
    `const x = ${actual}, wanted = () => [${assertion.list ?? ''}][0];`,
    assertion.code('x', assertion.list && 'wanted()'),
  ],
  'a part of a literal': (assertion, actual) => [
    `const x = { part: ${actual} }, [y] = [${assertion.list ?? ''}];`,
    assertion.code('x', assertion.list && '{ part: y }'),
  ],
  'a helper whose result is used': (assertion, actual) => [
    `const x = ${actual};`,
    `const helper = async () => ${assertion.code('x', assertion.list)}; if (!(await helper())) throw new Error()`,
  ],
};

const HIDES_ARGUMENTS = /nothing|parameter|import|result of|part of/;

test.each(Object.entries(LIBRARIES))(
  '%s: a rewrite has the same result as its original',
  async (library, { head, assertions }) => {
    const seen = { passing: 0, failing: 0 };
    const wrong = new Set();
    const passes = runnerFor(library);
    const cases = fc.constantFrom(...assertions).chain((assertion) => {
      const likely = fc.constantFrom(...likelyActuals(assertion.code('x', assertion.list), assertion.list));
      return fc.tuple(
        fc.constant(assertion),
        fc.oneof(likely, fc.constantFrom(...ACTUALS)),
        fc.constantFrom(...Object.keys(VIEWS)),
      );
    });
    const compare = async ([assertion, actual, view]) => {
      const [hidden, body] = VIEWS[view](assertion, actual);
      const before = `${head} async function check() { ${body}; }`;
      const after = rewritten(before);
      if (after === before) return;
      const [passed, passesNow] = [await passes(hidden, before), await passes(hidden, after)];
      seen[passed ? 'passing' : 'failing']++;
      // With a variable for the arguments, a list of several is cut to its first.
      const list =
        HIDES_ARGUMENTS.test(view) && /^['\w]+, /.test(assertion.list)
          ? assertion.list.split(', ')[0]
          : assertion.list;
      const change = {
        weakens: passesNow,
        code: assertion.code('x', list),
        actual,
        view,
        areArgumentsHidden: HIDES_ARGUMENTS.test(view),
        isShown: view === 'both values',
      };
      if (passed === passesNow || Object.values(EXCEPTIONS).some((applies) => applies(change))) return;
      wrong.add(`${passesNow ? 'Now passes' : 'Now fails'}: ${change.code} on ${actual}, seeing ${view}`);
    };
    await checkAsync([cases], compare, 30);
    expect([...wrong]).toEqual([]);
    expect(Math.min(seen.passing, seen.failing)).toBeGreaterThan(150);
  },
  600_000,
);
