import * as main from '../../index';
import { assertMatcherContract } from '../../integrations/testing';
import * as dom from '../../packs/dom';
import * as file from '../../packs/file';
import * as http from '../../packs/http';
import { brokenRules } from '../support/message-rules';
import { messageOf, verdictOf } from '../support/outcome';
import { awkward } from '../support/values';
import { tables as mainTables, rowsOf } from './tables';
import { packTables } from './tables/packs';

const entries = [main, dom, http, file];
const h = Object.assign({}, ...entries);
const tables = { ...mainTables, ...packTables };
const rows = rowsOf(tables);

const CORE =
  `assertThat assertSoftly promiseThat eventually consistently assertEvent assertNoEvent fail configure registerType onAssertion readResponse
  assertThrows assertRejects assertOneItem streamThat
  AssertionFailedError BaseMatcher TypeSafeMatcher TypeSafeDiagnosingMatcher defineMatcher StringDescription
  isMatcher asMatcher asPredicate`.split(/\s+/);

const takesAList = (name) => h[name][Symbol.for('hamcrest-ts.call')].rest !== undefined;

test('every export is a part of the core, or a matcher with a table of cases', () => {
  expect(entries.flatMap(Object.keys).sort()).toEqual([...CORE, ...Object.keys(tables)].sort());
});

test('every factory that works without arguments is refused where it was not called', () => {
  const succeeds = (action) => {
    try {
      return !!action();
    } catch {
      return false;
    }
  };
  const bare = Object.keys(tables).filter((name) => succeeds(h[name]));
  // These mean "none" without arguments, so nobody passes them bare.
  const missed = bare.filter(
    (name) => !/^(contains|was.*With)/.test(name) && succeeds(() => h.hasItem(h[name])),
  );
  expect(bare.length).toBeGreaterThan(30);
  expect(missed).toEqual([]);
});

describe.each(Object.keys(tables).filter((name) => !takesAList(name) && name !== 'anything'))(
  '%s',
  (name) => {
    test('refuses a surplus matcher, and names the fix', () => {
      const surplus = () => h[name](...Array(4).fill(h.anything()));
      expect(surplus).toThrow(TypeError);
      expect(surplus).toThrow(new RegExp(`^${name}\\(.*\\) takes .*, but got 4\\. .*\\w\\(.*\\)`));
    });
  },
);

// A schema, or a value's own toString, may throw on these or never end, which is not the matcher's doing.
const TOO_MUCH_FOR_OTHERS = /throw|proxy|doubled|false/;

const defaults = h.configure({});
afterEach(() => h.configure(defaults));

// These fill any message, and laying out a full one takes long. That work is the same for every matcher, so most get a low limit.
const HUGE = /deep|doubled|long/;
const limitFor = (name, matcher) =>
  HUGE.test(name) && rows.findIndex((row) => row.matcher === matcher) % 10 > 0
    ? 500
    : defaults.maxMessageLength;

/** What is wrong with the messages of a matcher about one value. */
function faultsOn(make, matcher, limit) {
  h.configure({ maxMessageLength: limit });
  const verdict = verdictOf(make(), matcher);
  const failing = { match: [h.not(matcher)], mismatch: [matcher], unjudged: [matcher, h.not(matcher)] }[
    verdict
  ];
  const faults = failing.flatMap((one) => brokenRules(messageOf(make(), one), limit));
  if (verdict === 'match') return faults;
  const description = new h.StringDescription();
  matcher.describeMismatch(make(), description);
  return description.toString() === '' ? [...faults, 'has a mismatch'] : faults;
}

describe.each(rows)('$name: $description', ({ matcher, cases, runsUserCode }) => {
  test('keeps the contract that users test their own matchers against', () => {
    const [matches, mismatches, cannotJudge] = [cases.match, cases.mismatch, cases.unjudged].map((list) =>
      list.map(([value]) => value),
    );
    expect(() => assertMatcherContract(matcher, { matches, mismatches, cannotJudge })).not.toThrow();
  });

  test('judges every awkward value without crashing, and explains each failure', () => {
    const faults = Object.entries(awkward).flatMap(([name, make]) => {
      if (runsUserCode && TOO_MUCH_FOR_OTHERS.test(name)) return [];
      try {
        return faultsOn(make, matcher, limitFor(name, matcher)).map(
          (rule) => `On ${name}, it breaks the rule "${rule}".`,
        );
      } catch (error) {
        throw new Error(`On ${name}: ${error.stack}`, { cause: error });
      }
    });
    expect(faults).toEqual([]);
  });
});
