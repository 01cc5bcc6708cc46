import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import * as h from '../../index';
import { failureListeners, withColors } from '../../src/shared/failure-listeners';
import { expectWellFormed } from '../support/message-rules';
import { failureOf } from '../support/outcome';
import { check } from '../support/property';
import { data, matcher, value } from './arbitraries';

const defaults = h.configure({});
afterEach(() => h.configure(defaults));

const failing = (actual, tree) =>
  failureOf(() => h.assertThat(actual, tree.matches(actual) ? h.not(tree) : tree));

test('every failure has both parts, keeps to the limits, is clean, and is the same twice', () => {
  const limits = fc.record({
    maxDifferences: fc.integer({ min: 1, max: 12 }),
    maxMessageLength: fc.oneof(fc.constant(4000), fc.integer({ min: 80, max: 600 })),
  });
  check(
    [value, matcher, limits],
    (actual, tree, settings) => {
      h.configure(settings);
      const { message, mismatches } = failing(actual, tree);
      expectWellFormed(message, settings.maxMessageLength);
      expect(mismatches.length).toBeGreaterThan(0);
      expect(mismatches.length).toBeLessThanOrEqual(settings.maxDifferences);
      expect(failing(actual, tree).message).toBe(message);
    },
    20,
  );
});

/** Whether a path leads somewhere. It is followed as far as its first step that is not a key or an index. */
function leadsSomewhere(root, path, mayBeMissing) {
  const steps = [...path.matchAll(/\.([\w$]+)(?![\w$(])|\[(\d+)\]|\["([\w.]*)"\]|\.get\("([\w.]*)"\)/gy)];
  let holder = root;
  return steps.every(([, name, index, quoted, entry], at) => {
    const parts =
      entry !== undefined
        ? Object.fromEntries([...holder].filter(([key]) => typeof key === 'string'))
        : index && holder[Symbol.iterator]
          ? [...holder]
          : Object(holder);
    const key = name ?? index ?? quoted ?? entry;
    holder = parts[key];
    return key in parts || (mayBeMissing && at === steps.length - 1);
  });
}

test('paths lead to real places in the value', () => {
  check(
    [data, matcher],
    (actual, tree) => {
      const astray = failing(actual, tree).mismatches.filter(
        ({ path, text }) => !leadsSomewhere(actual, path, /was missing|was undefined/.test(text)),
      );
      expect(astray).toEqual([]);
    },
    20,
  );
});

test('a message that is under the limit leaves nothing out of a value that it shows', () => {
  const leaf = fc.oneof(fc.integer(), fc.stringMatching(/^[a-z [\]{},"]{0,200}$/, { size: 'large' }));
  const rows = fc.array(fc.dictionary(fc.stringMatching(/^[a-z]{1,8}$/), fc.oneof(leaf, fc.array(leaf))), {
    maxLength: 4,
  });
  // The layout chooses the white space, and the quote marks with their escapes.
  const withoutLayout = (text) => text.replace(/[\s"'\\]/g, '');
  const written = (part) =>
    Array.isArray(part)
      ? `[${part.map(written)}]`
      : typeof part === 'object'
        ? `{${Object.entries(part).map(([key, field]) => `${key}:${written(field)}`)}}`
        : JSON.stringify(part);
  check([rows], (actual) => {
    fc.pre(JSON.stringify(actual).length < 2500);
    const { message } = failing(actual, h.isNull());
    expect(withoutLayout(message)).toContain(withoutLayout(written(actual)));
  });
});

test("an editor's two texts differ, and keep to the limit", () => {
  check(
    [data, data, fc.constantFrom(200, 4000)],
    (actual, expected, maxMessageLength) => {
      h.configure({ maxMessageLength });
      fc.pre(h.not(h.equalTo(expected)).matches(actual));
      const error = failing(actual, h.equalTo(expected));
      if (maxMessageLength === 4000) expect(error.actual).toEqual(expect.any(String));
      if (error.actual === undefined) return;
      expect(error.actual).not.toBe(error.expected);
      expect(Math.max(error.actual.length, error.expected.length)).toBeLessThanOrEqual(maxMessageLength);
    },
    10,
  );
});

test("one changed field marks one line of an editor's diff", () => {
  check([fc.dictionary(fc.constantFrom('a', 'b', 'c'), data)], (rest) => {
    const error = failing({ ...rest, changed: 1 }, h.equalTo({ changed: 2, ...rest }));
    expect(error.actual.replace('changed: 1', 'changed: 2')).toBe(error.expected);
  });
});

describe('in colour', () => {
  let colored;
  beforeAll(() =>
    failureListeners().set('laws', (error, texts) => (colored = withColors(error.message, texts))),
  );
  afterAll(() => failureListeners().delete('laws'));

  test('a message is the plain message with codes, each of which ends on its line', () => {
    const law = (actual, tree, maxMessageLength) => {
      h.configure({ maxMessageLength });
      const { message } = failing(actual, tree);
      expect([colored !== message, stripVTControlCharacters(colored)]).toEqual([true, message]);
      expect(
        colored
          .split('\n')
          .filter(
            (line) => line.includes('\x1b') && !line.slice(line.lastIndexOf('\x1b')).startsWith('\x1b[0m'),
          ),
      ).toEqual([]);
    };
    check([value, fc.oneof(matcher, data.map(h.equalTo)), fc.constantFrom(120, 400, 4000)], law, 10);
  });

  const hostile = fc
    .array(
      fc.constantFrom(
        '\n',
        '\n',
        '\r\n',
        '\r',
        '\x1b[5m',
        '\x9b5m',
        '- FORGED',
        '+ FORGED',
        '     but: FORGED',
        ' ',
        '"',
        'a'.repeat(30),
      ),
      { maxLength: 12 },
    )
    .map((pieces) => pieces.join(''));
  const holders = [
    (text) => text,
    (text) => [1, text],
    (text) => [{ id: text, n: 1 }, { [text]: 2 }],
    (text) => new Map([[text, text]]),
    (text) => new Error(text),
    (text) => Symbol(text),
    (text) => {
      const spy = jest.fn().mockName(text);
      [text, text].forEach((one) => spy(one));
      return spy;
    },
  ];
  const factories = [h.equalTo, h.hasItem, h.wasCalledWith, h.containsString];

  test('no value puts a code or a false line into a message', () => {
    const law = (one, other, hold, factory) => {
      const { message } = failing(hold(one), factory(factory === h.equalTo ? hold(other) : other));
      expectWellFormed(message);
      expect(colored).not.toContain('\x1b[5m');
      // A line of a text stands behind a bar, or behind the sign of a diff, which has a column of its own.
      const signs =
        /^( +).*\(- expected, \+ actual\)$/m.exec(message.replace('     but: ', ' '.repeat(10)))?.[1].length +
        2;
      const forged = message
        .split('\n')
        .filter((line) => /^ *([-+]|but:) FORGED/.test(line) && !(line.search(/\S/) >= signs + 2));
      expect(forged).toEqual([]);
    };
    check([hostile, hostile, fc.constantFrom(...holders), fc.constantFrom(...factories)], law, 20);
  });
});
