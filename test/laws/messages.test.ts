import fc from 'fast-check';
import * as h from '../../index';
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
