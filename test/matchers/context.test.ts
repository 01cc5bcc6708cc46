// What matchers share during one run travels in its context. So a matcher that runs another must pass the context on.
import * as main from '../../index';
import * as dom from '../../packs/dom';
import * as file from '../../packs/file';
import * as http from '../../packs/http';
import { evaluate } from '../../src/matcher/judging/evaluate';
import { JUDGE } from '../../src/matcher/protocol';
import { rowsOf, tables } from './tables';
import { packTables } from './tables/packs';

const h = { ...main, ...dom, ...http, ...file };
const rows = rowsOf({ ...tables, ...packTables });

/** The ways in which a factory may take a matcher. `name` is a key, a header or the like. */
const ARGUMENT_LISTS = [
  (inner) => [inner],
  (inner) => [[inner]],
  (inner) => [inner, inner],
  (inner) => [1, inner],
  (inner) => [Error, inner],
  (inner, name) => [name, inner],
  (inner, name) => [{ [name]: inner }],
  (inner, name) => [name, String, inner],
  (inner, name) => [name, undefined, { path: inner }],
];

function orNothing(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Whether an inner matcher got the context on some value of the table. It is `undefined` if the inner matcher never ran. */
function getsContext(factory, argumentsFor) {
  const cache = new Map();
  let answer;
  const inner = Object.assign(main.anything(), {
    [JUDGE]: (_actual, context) => ((answer ||= context?.cache === cache), { verdict: 2 }),
  });
  for (const { description, cases } of rows.filter(({ name }) => name === factory)) {
    for (const name of new Set(description.match(/[\w.-]+/g))) {
      const matcher = orNothing(() => h[factory](...argumentsFor(inner, name)));
      const actuals = matcher ? [...cases.match, ...cases.mismatch] : [];
      for (const [actual] of actuals) orNothing(() => evaluate(matcher, actual, { cache }));
    }
  }
  return answer;
}

test('every matcher of the catalogue and the packs passes the context on', () => {
  const answers = [...new Set(rows.map(({ name }) => name))].map((name) => ({
    name,
    all: ARGUMENT_LISTS.map((argumentsFor) => getsContext(name, argumentsFor)),
  }));
  expect(answers.filter(({ all }) => all.includes(false)).map(({ name }) => name)).toEqual([]);
  expect(answers.filter(({ all }) => all.includes(true)).length).toBeGreaterThan(65);
});
