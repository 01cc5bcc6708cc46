import * as h from '../../index';
import { compare, failureOf, mismatchOf } from '../support/outcome';
import { cycle, nest, raise, range } from '../support/values';

const { equalTo } = h;

describe('cycles and shared references', () => {
  const ring = (values) => {
    const nodes = values.map((n) => ({ next: undefined, n }));
    nodes.forEach((node, index) => (node.next = nodes[(index + 1) % nodes.length]));
    return nodes[0];
  };

  test('rings that unfold alike are equal, short or long', () => {
    expect(compare(ring([1]), ring([1, 1, 1]))).toBe('match');
    expect(compare(ring([1]), ring(range(500).fill(1)))).toBe('match');
    expect(compare(ring([1]), ring([1, 1, 2]))).toBe('mismatch');
    expect(compare(ring([1]), ring([...range(500).fill(1), 2]))).toBe('mismatch');
    expect(compare(ring([...range(500).fill(1), 2]), ring([1]))).toBe('mismatch');
    expect(h.hasDeepProperties(cycle(1)).matches(cycle(1))).toBe(true);
  });

  test('a difference in a cycle is told once, by its shortest path', () => {
    expect(mismatchOf(cycle(1n), equalTo(cycle(2n)))).toBe('.n was <1n>, expected <2n>');
    const loop = (n) => ((value) => Object.assign(value, { self: value }))({ n });
    expect(mismatchOf(loop(1), equalTo(loop(2)))).toBe('.n was <1>, expected <2>');
  });

  test('a Set may hold itself', () => {
    const holding = (n) => ((set) => set.add(set))(new Set([n]));
    expect([compare(holding(1), holding(1)), compare(holding(1), holding(2))]).toEqual(['match', 'mismatch']);
  });

  test('a graph in which all point to all takes no factorial time', () => {
    const graph = (last) => {
      const nodes = range(20).map((id) => ({ all: [], id: id === 19 ? last : id }));
      for (const node of nodes) node.all.push(...nodes);
      return nodes[0];
    };
    expect(compare(graph(1), graph(1))).toBe('match');
    expect(mismatchOf(graph(1), equalTo(graph(2)))).toMatch(/^\S+\.id was <1>, expected <2>$/);
  });

  test.each([
    ['arrays', (inner) => [inner, inner]],
    ['literals', (inner) => ({ a: inner, b: inner })],
    [
      'Maps',
      (inner) =>
        new Map([
          [1, inner],
          [2, inner],
        ]),
    ],
  ])('doubled %s take no exponential time, whatever the verdict', (_name, double) => {
    const verdicts = [
      [1, 1],
      [1, 2],
      [new WeakSet(), new WeakSet()],
    ].map(([one, other]) => compare(nest(60, one, double), nest(60, other, double)));
    expect(verdicts).toEqual(['match', 'mismatch', 'unjudged']);
    expect(mismatchOf(nest(60, 1, double), equalTo(nest(60, 2, double)))).toContain('was <1>, expected <2>');
  });

  test('what a failed trial assumed is forgotten', () => {
    // Comparing the parents takes their children for equal, until the parents turn out to differ.
    const family = (n) => {
      const parent = { child: undefined, n };
      parent.child = { parent, bulk: range(500) };
      return parent;
    };
    const [one, two] = [family(1), family(2)];
    const first = [
      new Set([
        [one, 0],
        [two, 0],
      ]),
      one.child,
    ];
    const second = [
      new Set([
        [two, h.anything()],
        [one, h.anything()],
      ]),
      two.child,
    ];
    expect(compare(first, second)).toBe('mismatch');
  });

  test('a failure can be explained twice', () => {
    const matcher = h.hasItem(cycle(2));
    expect(mismatchOf([1, cycle(1)], matcher)).toMatch(/the nearest: \| \[1].n was <1>, expected <2>$/);
  });
});

describe('matchers inside an expected value', () => {
  const big = h.greaterThan(3);

  test.each([
    ['a literal', (value) => ({ a: [value] })],
    ['a Set', (value) => new Set([value, 0])],
    ['a member of a Set', (value) => new Set([{ a: { b: value } }, { a: { b: 0 } }])],
    ["a Map's value", (value) => new Map([['k', value]])],
    [
      "a Map's key",
      (value) =>
        new Map([
          [value, 'v'],
          [0, 'w'],
        ]),
    ],
    ["an error's cause", (cause) => new Error('x', { cause })],
    ['a great depth', (value) => nest(100, value)],
  ])('work in %s, with all three outcomes', (_name, wrap) => {
    expect([5, 1, 'a'].map((value) => compare(wrap(value), wrap(big)))).toEqual([
      'match',
      'mismatch',
      'unjudged',
    ]);
  });

  test('a plain object with the three methods is one, and with fewer is data', () => {
    const methods = {
      matches: (n) => n === 1,
      describeTo: (text) => text.appendText('one'),
      describeMismatch: (_, text) => text.appendText('was off'),
    };
    expect(compare([1], [methods])).toBe('match');
    expect(mismatchOf([{}], equalTo([methods]))).toBe('[0] was off, expected one');
    expect(compare({ describeMismatch: 1 }, { describeMismatch: 1 })).toBe('match');
  });

  test('a missing key does not match even anything()', () => {
    expect(mismatchOf({}, equalTo({ a: h.anything() }))).toBe('.a was missing, expected anything');
  });

  test('a definite difference outranks one that cannot be judged, wherever it comes', () => {
    expect([
      compare(['a', 1], [big, 2]),
      compare([1, 'a'], [2, big]),
      compare({ a: 'a', b: 1 }, { a: big, b: 2 }),
    ]).toEqual(range(3).fill('mismatch'));
  });

  test('what one throws passes through', () => {
    const error = new Error('mine');
    const thrower = h.satisfies('trouble', () => raise(error));
    for (const wrap of [(value) => [{ value }], (value) => new Set([[value]]), (value) => nest(50, value)]) {
      expect(() => compare(wrap(1), wrap(thrower))).toThrow(error);
    }
  });

  test('a read that throws after a matcher has run is still only a failed read', () => {
    expect(compare([5, Object.create(Date.prototype)], [big, new Date()])).toBe('unjudged');
  });

  test('0 and -0 are not taken for each other', () => {
    const zero = h.sameInstance(0);
    expect([compare([0, -0], [zero, zero]), compare([-0, 0], [zero, zero])]).toEqual([
      'mismatch',
      'mismatch',
    ]);
  });

  test('a factory that was not called is refused', () => {
    expect(() => compare({ a: null }, { a: h.isNull })).toThrow('isNull()');
  });

  test('each runs once for a value, through aligning and pairing', () => {
    for (const wrap of [(items) => items, (items) => new Set(items)]) {
      const seen = [];
      const never = h.satisfies('nothing', (value) => !seen.push(value));
      failureOf(() => h.assertThat(wrap([1, 2, 3, 4]), equalTo(wrap([1, never, 4]))));
      expect(seen).toEqual([...new Set(seen)]);
    }
  });
});

test('the message tells what the comparison read, and reads nothing twice', () => {
  const reads = { a: 0, b: 0, c: 0 };
  const counter = (key) => ({ get: () => ++reads[key], enumerable: true });
  const actual = Object.defineProperties({}, { a: counter('a'), b: counter('b'), c: counter('c') });
  expect(mismatchOf([actual], equalTo([{ a: 1, b: 2, c: 2 }]))).toBe(
    '2 differences | [0].b was <1>, expected <2> | [0].c was <1>, expected <2>',
  );
  expect(reads).toEqual({ a: 1, b: 1, c: 1 });
});

test('a verdict reads no further than the first difference', () => {
  const actual = {
    a: 1,
    get b() {
      return raise();
    },
  };
  const read = jest.spyOn(actual, 'b', 'get');
  expect([equalTo({ a: 2, b: 1 }).matches(actual), equalTo({ b: 1, a: 2 }).matches({ a: 1, b: 1 })]).toEqual([
    false,
    false,
  ]);
  expect(read).not.toHaveBeenCalled();
});
