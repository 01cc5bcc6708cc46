import fc from 'fast-check';
import * as h from '../../index';
import { expectWellFormed } from '../support/message-rules';
import { failureOf, verdictOf } from '../support/outcome';
import { check } from '../support/property';
import { copy, data } from './arbitraries';

test('equality is reflexive, and a copy is equal, in whatever order it was built', () => {
  check(
    [data],
    (original) => {
      expect([original, copy(original)].map((actual) => verdictOf(actual, h.equalTo(original)))).toEqual([
        'match',
        'match',
      ]);
    },
    10,
  );
});

test('equality is symmetric, and the same inside a Set', () => {
  check(
    [data, data],
    (one, other) => {
      const verdict = verdictOf(one, h.equalTo(other));
      expect(verdictOf(other, h.equalTo(one))).toBe(verdict);
      expect(verdictOf(new Set([[one], 1]), h.equalTo(new Set([1, [other]])))).toBe(verdict);
    },
    10,
  );
});

/** Every place in a value that has a path of its own, with the way to write there. */
function* places(holder, path = '') {
  const inMap = holder instanceof Map;
  let keys = [];
  if (inMap) {
    keys = [...holder.keys()].every((key) => /^[a-z.]+$/.test(typeof key === 'string' ? key : ''))
      ? [...holder.keys()]
      : [];
  } else if (holder instanceof Error) keys = ['cause'];
  else if (Array.isArray(holder)) keys = [...holder.keys()];
  else if (typeof holder === 'object' && holder?.constructor === Object) keys = Object.keys(holder);
  for (const key of keys) {
    const literal = JSON.stringify(key);
    const at = path + (inMap ? `.get(${literal})` : /^[a-z]+$/.test(key) ? `.${key}` : `[${literal}]`);
    yield [at, (part) => (inMap ? holder.set(key, part) : (holder[key] = part))];
    yield* places(inMap ? holder.get(key) : holder[key], at);
  }
}

test('after one change anywhere, the failure names just that path', () => {
  check(
    [fc.array(data, { minLength: 1 }), fc.nat()],
    (original, pick) => {
      const changed = copy(original);
      const all = [...places(changed)];
      const [path, write] = all[pick % all.length];
      write(12_345);
      const { message, mismatches } = failureOf(() => h.assertThat(changed, h.equalTo(original)));
      expect(mismatches.map((mismatch) => mismatch.path)).toEqual([path]);
      expect(message).toContain(`${path} was <12345>`);
      expectWellFormed(message);
    },
    10,
  );
});

test('one inserted or removed item is one difference', () => {
  check([fc.array(data), data, fc.nat()], (shorter, item, pick) => {
    const longer = copy(shorter).toSpliced(pick % (shorter.length + 1), 0, item);
    for (const [actual, expected] of [
      [longer, shorter],
      [shorter, longer],
    ]) {
      expect(failureOf(() => h.assertThat(actual, h.equalTo(expected))).mismatches).toHaveLength(1);
    }
  });
});
