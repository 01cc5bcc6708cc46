import { z } from 'zod';
import * as h from '../../index';
import { mismatchOf, verdictOf } from '../support/outcome';
import { endless, raise, range } from '../support/values';

describe('iterators', () => {
  test('one that can be read once is remembered', () => {
    const keys = new Map([
      [1, 0],
      [2, 0],
    ]).keys();
    expect(verdictOf(keys, h.allOf(h.hasItem(2), h.hasItem(1), h.hasSize(2), h.containsExactly(1, 2)))).toBe(
      'match',
    );
    expect(mismatchOf(keys, h.isEmpty())).toBe('was [1, 2]');
  });

  test('so is one behind an iterable', () => {
    const iterator = [1].values();
    expect(verdictOf({ [Symbol.iterator]: () => iterator }, h.allOf(h.hasItem(1), h.hasItem(1)))).toBe(
      'match',
    );
  });

  test('a collection that can be read again is, even if it is its own iterator', () => {
    const set = new Set([1]);
    const cursor = {
      at: 0,
      [Symbol.iterator]: () => Object.assign(cursor, { at: 0 }),
      next: () => (cursor.at < set.size ? { value: [...set][cursor.at++] } : { done: true }),
    };
    const sizes = () => [set, cursor].map((items) => h.containsExactly(1, 2).matches(items));
    expect(sizes()).toEqual([false, false]);
    set.add(2);
    expect(sizes()).toEqual([true, true]);
  });

  /** Each iterator goes on from where the last one stopped. */
  const CURSORS = {
    'a generator method': (rest) => ({
      *[Symbol.iterator]() {
        while (rest.length > 0) yield rest.shift();
      },
    }),
    'a next function': (rest) => ({
      [Symbol.iterator]: () => ({ next: () => ({ done: rest.length === 0, value: rest.shift() }) }),
    }),
  };

  test.each(Object.entries(CURSORS))(
    'the branches of the logic see all the items of a cursor with %s',
    (_name, cursorOver) => {
      const rows = (matcher) => h.hasProperty('rows', matcher);
      for (const matcher of [
        h.allOf(h.hasSize(3), h.everyItem(h.greaterThan(5))),
        h.allOf(h.hasItem(2), h.everyItem(h.greaterThan(2))),
        h.allOf(h.not(h.isEmpty()), h.containsExactly(1, 2, 3)),
        h.anyOf(h.hasItem(9), h.isEmpty()),
        h.both(h.startsWithItems(1)).and(h.hasSize(3)),
        h.noneOf(h.hasItem(9), h.hasItem(1)),
        h.allOf(rows(h.hasItem(3)), rows(h.hasItem(1))),
        h.defineMatcher(
          h.isObject(),
          'a full page',
          (page, check) => check.that(page, h.hasSize(3)) && check.that(page, h.everyItem(9)),
        ),
      ]) {
        const withRows = (collection) => Object.assign(collection, { rows: collection });
        expect(matcher.matches(withRows(cursorOver([1, 2, 3])))).toBe(matcher.matches(withRows([1, 2, 3])));
      }
    },
  );

  test.each([
    h.hasItem(1),
    h.hasItems(0, 1),
    h.startsWithItems(0),
    h.startsWithItems(9),
    h.isEmpty(),
    h.containsInRelativeOrder(1, 2),
    h.allOf(h.hasItem(1), h.hasItem(3)),
  ])('one that was opened for %s is closed, and one that the test holds is not', (matcher) => {
    let open = 0;
    function* numbers() {
      open++;
      try {
        yield* range(9);
      } finally {
        open--;
      }
    }
    const byHand = () => {
      const inner = numbers();
      return { next: () => inner.next(), return: () => inner.return() };
    };
    for (const iterate of [numbers, byHand]) matcher.matches({ [Symbol.iterator]: iterate });
    expect(open).toBe(0);
    const [direct, wrapped] = [numbers(), numbers()];
    matcher.matches(direct);
    matcher.matches({ [Symbol.iterator]: () => wrapped });
    expect(open).toBe(2);
  });

  test('a source is asked once for its generator, which is then closed', () => {
    const events = [];
    function* rows() {
      try {
        yield* [1, 2];
      } finally {
        events.push('closed');
      }
    }
    const table = {
      [Symbol.iterator]() {
        events.push('opened');
        return rows();
      },
    };
    expect([h.hasItem(1).matches(table), events]).toEqual([true, ['opened', 'closed']]);
  });

  test('a generator that a source keeps stays open, and one that was closed by mistake is not taken for a shorter one', () => {
    const sources = [
      {
        rows: endless(),
        [Symbol.iterator]() {
          return this.rows;
        },
      },
      {
        rows: endless(),
        [Symbol.iterator]() {
          return this.rows[Symbol.iterator]();
        },
      },
      {
        [Symbol.iterator]() {
          return (this.rows ??= endless());
        },
      },
    ];
    expect(sources.map((source) => h.hasItem(0).matches(source) && h.hasItem(5).matches(source))).toEqual([
      true,
      true,
      true,
    ]);
    const rows = endless();
    const shared = () => rows;
    const source = { [Symbol.iterator]: () => shared() };
    h.assertThat(source, h.hasItem(0));
    expect(() => h.assertThat(source, h.not(h.hasItem(5)))).toThrow('Spread it into an array');
  });

  test('everyItem still lists every item of a collection that fails', () => {
    const collection = {
      *[Symbol.iterator]() {
        yield* [1, 2, 3];
      },
    };
    expect(mismatchOf(collection, h.allOf(h.hasItem(1), h.everyItem(0)))).toMatch(/^3 differences/);
  });

  test('one that throws never passes for a shorter one', () => {
    const broken = (function* () {
      yield 1;
      raise();
    })();
    expect(
      [h.containsExactly(1), h.everyItem(1), h.hasSize(1)].map((matcher) => verdictOf(broken, matcher)),
    ).toEqual(range(3).fill('unjudged'));
  });

  test.each([h.hasSize(3), h.hasItem(-1), h.everyItem(h.isNumber()), h.containsExactly(1), h.isSorted()])(
    'an endless one is refused by %s',
    (matcher) => {
      expect(() => matcher.matches(endless())).toThrow(/over 1,000,000 items/);
    },
  );

  test('an endless one is read only as far as the verdict needs', () => {
    expect(
      verdictOf(
        endless(),
        h.allOf(h.hasItem(5), h.startsWithItems(0, 1), h.not(h.isEmpty()), h.containsInRelativeOrder(2, 9)),
      ),
    ).toBe('match');
    expect(mismatchOf(endless(), h.everyItem(h.lessThan(2)))).toBe(
      '[2] was <2>, expected a number less than <2>',
    );
    expect(() => h.inArray(endless())).toThrow(RangeError);
  });

  test('exactly a million items are read, and more if the size is known', () => {
    expect(h.hasSize(1_000_000).matches(range(1_000_000).values())).toBe(true);
    expect(h.endsWithItems(0).matches(new Uint8Array(1_000_010))).toBe(true);
  });
});

test.each([
  h.hasItems,
  h.containsExactly,
  h.containsInAnyOrder,
  h.containsInRelativeOrder,
  h.startsWithItems,
  h.endsWithItems,
])('%p hints at spreading a list, unless the items are lists', (factory) => {
  expect(mismatchOf([1, 2], factory([1, 2]))).toContain(`write ${factory.name}(...list)`);
  expect(mismatchOf([[1]], factory([1, 2]))).not.toContain('Hint');
});

test('a getter is read once, and the message tells what it gave', () => {
  for (const matcher of [
    h.hasProperty('n', 2),
    h.hasProperties({ n: 2 }),
    h.hasDeepProperties({ n: 2 }),
    h.hasPropertyAtPath('n', 2),
    h.hasEntry('n', 2),
  ]) {
    let reads = 0;
    expect(
      mismatchOf(
        {
          get n() {
            return ++reads;
          },
        },
        matcher,
      ),
    ).toBe('.n was <1>, expected <2>');
    expect(reads).toBe(1);
  }
});

describe('a function under throws', () => {
  test('runs once, for all the branches of the logic', () => {
    const action = jest.fn(() => raise(new SyntaxError('x')));
    const matcher = h.anyOf(
      h.throws(TypeError),
      h.allOf(h.throws(), h.not(h.throws(SyntaxError))),
      h.returns(1),
    );
    expect(mismatchOf(action, matcher)).toContain('threw SyntaxError("x")');
    expect(action).toHaveBeenCalledTimes(1);
    matcher.matches(action);
    expect(action).toHaveBeenCalledTimes(2);
  });

  test('may make assertions of its own, which call afresh', () => {
    let calls = 0;
    const count = () => ++calls;
    const twice = () => [1, 2].map((n) => h.returns(n).matches(count));
    expect(h.allOf(h.returns([true, true]), h.not(h.throws())).matches(twice)).toBe(true);
  });

  test('is refused if it returns a promise, with no unhandled rejection', async () => {
    expect(() => h.assertThat(() => Promise.reject(new Error('late')), h.not(h.throws()))).toThrow(
      /promiseThat\(fn, rejected/,
    );
    expect(() => h.assertThat(async () => 1, h.returns(h.notNullValue()))).toThrow(
      /promiseThat\(fn, fulfilled/,
    );
    expect(h.returns(h.isPromise()).matches(async () => 1)).toBe(true);
  });
});

test('matchesPattern neither reads nor moves lastIndex', () => {
  const pattern = Object.assign(/a/g, { lastIndex: 5 });
  const matcher = h.matchesPattern(pattern);
  expect([matcher.matches('a'), matcher.matches('a'), pattern.lastIndex]).toEqual([true, true, 5]);
});

test('a matcher does not change with the list or pattern that it was made from', () => {
  const [list, pattern] = [[1], { a: 1 }];
  const matchers = [h.inArray(list), h.hasSameItemsAs(list), h.hasProperties(pattern)];
  list[0] = pattern.a = 2;
  expect([1, [1], { a: 1 }].map((actual, index) => matchers[index].matches(actual))).toEqual([
    true,
    true,
    true,
  ]);
});

test('a comparison that returns a boolean, and an async schema, are refused', () => {
  expect(() => h.isSorted((a, b) => a > b).matches([1, 2])).toThrow(/returns a number/);
  expect(() => h.not(h.conformsTo(z.string().refine(async () => false))).matches('a')).toThrow(
    /returned a promise/,
  );
});

test('a long string shows the place that matters', () => {
  const text = `${'x'.repeat(5000)}the secret code${'y'.repeat(5000)}`;
  expect(mismatchOf(text, h.not(h.containsString('secret')))).toMatch(
    /^was …"x+the secret codey+"… \(found at index 5004\b/,
  );
  expect(mismatchOf(text, h.containsString('the secret word'))).toMatch(
    /the secret code.*"the secret " at index 5000/,
  );
  expect(mismatchOf(`${text}END`, h.endsWith('z'))).toMatch(/yEND"$/);
  expect(mismatchOf(text, h.equalToIgnoringCase(text.replace('code', 'word')))).toContain(
    'differed at index 5011',
  );
});

test('a factory of one argument may be handed to map', () => {
  expect(h.allOf(...[1, 2].map(h.hasItem), ...[3].map(h.not)).matches([2, 1])).toBe(true);
});
