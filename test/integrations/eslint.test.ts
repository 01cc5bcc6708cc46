import * as main from '../../index';
import plugin from '../../integrations/eslint';
import { takesTwoArguments, VARIADIC } from '../../integrations/eslint/exports';
import * as snapshots from '../../integrations/snapshot';
import * as dom from '../../packs/dom';
import * as file from '../../packs/file';
import * as http from '../../packs/http';

const { Linter, RuleTester } = requireNatively('eslint');

const ENTRIES = {
  'hamcrest-ts': main,
  'hamcrest-ts/dom': dom,
  'hamcrest-ts/http': http,
  'hamcrest-ts/file': file,
  'hamcrest-ts/snapshot': snapshots,
};
const SIGNATURE = Symbol.for('hamcrest-ts.call');

Object.assign(RuleTester, { describe, it });
const HEAD =
  "import * as h from 'hamcrest-ts'; import { promiseThat as settles, assertThat, not } from 'hamcrest-ts'; import { isVisible } from 'hamcrest-ts/dom';\n";

/** Each invalid case is its code, its message, and any more that RuleTester should check. */
function testRule(name, valid, invalid) {
  new RuleTester().run(name, plugin.rules[name], {
    valid: valid.map((code) => HEAD + code),
    invalid: invalid.map(([code, messageId, { output, suggested } = {}]) => ({
      code: HEAD + code,
      output: output ? HEAD + output : null,
      errors: [
        { messageId, suggestions: suggested ? [{ messageId: 'addAwait', output: HEAD + suggested }] : 0 },
      ],
    })),
  });
}

testRule(
  'await-assertion',
  [
    'await settles(p, m);',
    'it("a", () => h.eventually(f, m));',
    'const seen = h.assertEvent(a, "b");',
    'h.eventually(f, m).then(done, done);',
    'h.assertThrows(f); h.assertOneItem(list);',
    'h.assertSoftly((a) => {});',
    'function f(settles) { settles(); }',
  ],
  [
    ['async () => { settles(p, m); }', 'dropped', { output: 'async () => { await settles(p, m); }' }],
    ['h.streamThat(s, m);', 'dropped', { output: 'await h.streamThat(s, m);' }],
    ['h.assertRejects(p);', 'dropped', { output: 'await h.assertRejects(p);' }],
    ['ok && h.eventually(f, m).then(g);', 'dropped', { output: 'ok && await h.eventually(f, m).then(g);' }],
    ['h.assertSoftly(async (a) => {});', 'dropped', { output: 'await h.assertSoftly(async (a) => {});' }],
    [
      'const { consistently: c } = require("hamcrest-ts"); it("a", () => { c(f); });',
      'dropped',
      {
        suggested:
          'const { consistently: c } = require("hamcrest-ts"); it("a", async () => { await c(f); });',
      },
    ],
    ['h.assertEvent(a, "b"); fire();', 'dropped', { suggested: 'await h.assertEvent(a, "b"); fire();' }],
    ['list.forEach(async (p) => { await settles(p, m); });', 'inForEach'],
  ],
);

testRule(
  'no-unused-matcher',
  [
    'assertThat(1, h.is(1));',
    'const m = h.is(1); if (m.matches(1)) go();',
    'element.matches("a");',
    'h.configure({});',
  ],
  [
    ['h.is(1);', 'matcher'],
    ['h.both(1).and(2);', 'matcher'],
    ['const d = require("hamcrest-ts/dom"); d.hasText("a");', 'matcher'],
    ['const m = not(1); m.matches(2);', 'answer'],
    ['class Even extends h.TypeSafeMatcher {} new Even().matches(2);', 'answer'],
  ],
);

testRule(
  'no-vacuous-check',
  [
    'not(h.hasItem(h.satisfies("odd", (x) => x)));',
    'not(h.equivalentTo(a, { compareBy: [[A, (x) => x]] }));',
    'h.allOf(...list.map(isVisible));',
    'h.hasProperties({ a: {} });',
    'assertThat(next(), h.is(next()));',
    'assertThat(a, not(a));',
    'h.closeTo(3.14, 2); h.hasItems(1, 2); h.equalTo(item, index);',
    'list.map(h.equalTo); list.map((item) => h.wasCalledWith(item)); list.map();',
  ],
  [
    ['not(h.hasItem((x) => x > 1));', 'inline'],
    ['h.noneOf(h.hasProperties({ a: function () {} }));', 'inline'],
    ['not(h.hasItem(isVisible));', 'uncalled'],
    ['h.hasDeepProperties({ a: [{}] });', 'empty'],
    ['h.hasProperties({});', 'empty'],
    ['h.equalTo(3.14, 2);', 'extraNumber'],
    ['h.wasCalled("a", 1);', 'extraNumber'],
    ['h.noneOf(...list.map(h.wasCalledWith));', 'mapped'],
    ['Array.from(list, h.hasItems);', 'mapped'],
    ['assertThat("why", a.b, h.is(h.equalTo(a.b)));', 'itself'],
  ],
);

const inMatcher = (body, parent = 'h.TypeSafeMatcher') =>
  `class M extends ${parent} { matchesSafely(item) { ${body} } }`;

testRule(
  'no-nested-matches',
  [
    inMatcher('return item.matches(this.css);'),
    inMatcher('const css = this.css; return item.parentElement?.matches(css);'),
    inMatcher('return [...item.children].some((child) => child.matches("li"));'),
    inMatcher('return super.matches(item) && this.matches(item.next);'),
    inMatcher('return this.inner.matches(item);', 'h.TypeSafeDiagnosingMatcher'),
    inMatcher('return this.inner.matches(item);', 'Other'),
    'class M extends h.TypeSafeMatcher { describeMismatchSafely(item) { return this.inner.matches(item); } }',
  ],
  [
    [inMatcher('return this.inner.matches(item.value);'), 'nested'],
    [inMatcher('return item.some((cell) => h.startsWith("#").matches(cell));'), 'nested'],
    [inMatcher('const { total } = item; return this.all.every((one) => one.matches(total));'), 'nested'],
    [`class Base extends h.TypeSafeMatcher {} ${inMatcher('return inner.matches(item);', 'Base')}`, 'nested'],
    [
      'class M extends h.TypeSafeMatcher { matchesSafely = ({ value }) => this.inner.matches(value); }',
      'nested',
    ],
  ],
);

test('the rules know every export for what it is', () => {
  const rulesAgainst = (code) =>
    new Linter().verify(code, plugin.configs.recommended).map(({ ruleId }) => ruleId.split('/')[1]);
  for (const [source, entry] of Object.entries(ENTRIES)) {
    for (const [name, value] of Object.entries(entry)) {
      const makesMatcher = SIGNATURE in value || name === 'defineMatcher';
      const reports = rulesAgainst(`import { ${name} } from '${source}'; ${name}(a);`);
      expect({ name, makesMatcher: reports.includes('no-unused-matcher') }).toEqual({ name, makesMatcher });
      if (!value[SIGNATURE]) continue;
      const { required = [], optional = [], rest } = value[SIGNATURE];
      expect([name, VARIADIC.has(name), takesTwoArguments(name)]).toEqual([
        name,
        !!rest,
        !!rest || required.length + optional.length > 1,
      ]);
    }
  }
});

test('the recommended config turns on its rules', () => {
  const { recommended } = plugin.configs;
  const messages = new Linter().verify(
    `${HEAD}settles(p, m); h.is(1); assertThat(a, h.is(a)); expect(a).toBe(1); ${inMatcher('return m.matches(item);')}`,
    recommended,
  );
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(Object.keys(recommended.rules));
});
