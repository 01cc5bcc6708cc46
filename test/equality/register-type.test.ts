import vm from 'node:vm';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import * as h from '../../index';
import { copy, data } from '../laws/arbitraries';
import { compare, messageOf, mismatchOf, verdictOf } from '../support/outcome';
import { check } from '../support/property';
import { raise, range, shuffled } from '../support/values';

class Box {
  #content;
  constructor(content) {
    this.#content = content;
  }
  open() {
    return this.#content;
  }
}
class Crate extends Box {}

const box = (content) => new Box(content);
const printed = (value) => new h.StringDescription().appendValue(value).toString();
const byContent = { data: (value) => ({ content: value.open() }) };

let undoAll = [];
const register = (type, handler) => undoAll.push(h.registerType(type, handler));
afterEach(() => {
  for (const undo of undoAll) undo();
  undoAll = [];
});

describe('data', () => {
  beforeEach(() => register(Box, byContent));

  test('gives the verdict of comparing the data, alone and in any order', () => {
    check([data, data, fc.boolean()], (one, other, isTwin) => {
      const expected = isTwin ? copy(one) : other;
      const verdict = compare(one, expected);
      expect(compare(box(one), box(expected))).toBe(verdict);
      expect(verdictOf([box(one), 1], h.containsInAnyOrder(1, box(expected)))).toBe(verdict);
      expect(h.hasUniqueItems().matches([box(one), box(expected)])).toBe(verdict === 'mismatch');
    });
  });

  test('is printed, and gives the path of a difference', () => {
    expect(messageOf([box(1)], h.equalTo([box(2)]))).toBe(`
Expected: [Box { content: 2 }]
     but: [0].content was <1>, expected <2>`);
  });

  test('lets matchers and options reach in', () => {
    expect([1, 5].map((n) => compare(box(n), box(h.greaterThan(3))))).toEqual(['mismatch', 'match']);
    const options = { ignoring: ['content.id'], tolerance: 1, anyOrder: ['content.list'] };
    expect(verdictOf(box({ id: 1, list: [1, 9] }), h.equivalentTo(box({ list: [9.5, 1] }), options))).toBe(
      'match',
    );
  });

  test('covers subclasses, which only equivalentTo takes for their parent', () => {
    expect([compare(new Crate(1), new Crate(1)), compare(new Crate(1), box(1))]).toEqual([
      'match',
      'mismatch',
    ]);
    expect([1, 2].map((n) => verdictOf(new Crate(1), h.equivalentTo(box(n))))).toEqual(['match', 'mismatch']);
  });

  test('does not apply beside a value that it does not cover', () => {
    const labelled = Object.assign(box(1), { label: 'a' });
    expect(verdictOf(box(1), h.equivalentTo({ content: 1 }))).toBe('unjudged');
    expect(verdictOf([labelled, 2, 3], h.equivalentTo([3, 2, { label: 'a' }], { anyOrder: true }))).toBe(
      'match',
    );
  });

  test('pairs any number of values by hash', () => {
    const boxes = range(6000).map(box);
    expect(verdictOf(shuffled(boxes), h.hasSameItemsAs(range(6000).map(box)))).toBe('match');
  });

  test('ends on a cycle', () => {
    const knot = (n) => ((list) => (list.push(box(list)), list[1]))([n]);
    expect([1, 2].map((n) => compare(knot(1), knot(n)))).toEqual(['match', 'mismatch']);
  });
});

test('data is compared whole inside a pattern', () => {
  register(Box, { data: (value) => value.open() });
  const pattern = h.hasDeepProperties({ a: box({ x: 1 }) });
  expect([{ x: 1 }, { x: 1, y: 2 }].map((content) => verdictOf({ a: box(content), b: 1 }, pattern))).toEqual([
    'match',
    'mismatch',
  ]);
});

test('data that is one primitive takes no tolerance, and may be a matcher', () => {
  register(Box, { data: (value) => value.open() });
  expect(mismatchOf(box(1), h.equivalentTo(box(2), { tolerance: 5 }))).toBe('was Box(1)');
  expect(compare(box(5), box(h.greaterThan(3)))).toBe('match');
  expect(verdictOf(box(0), h.deepStrictEqualTo(box(-0)))).toBe('mismatch');
});

describe('equals', () => {
  const withinASecond = { equals: (actual, expected) => Math.abs(actual - expected) < 1000 };

  test('decides alone, for a built-in of any realm, and in any order', () => {
    register(Date, { ...withinASecond, data: (date) => date.getTime() });
    const foreign = vm.runInNewContext('new Date(500)');
    expect([compare({ at: foreign }, { at: new Date(0) }), compare(new Date(0), new Date(1000))]).toEqual([
      'match',
      'mismatch',
    ]);
    const dates = (offset) => [0, 5000, 9000].map((time) => new Date(time + offset));
    expect(verdictOf(dates(0), h.hasSameItemsAs(dates(300).reverse()))).toBe('match');
  });

  test('gets the actual value first, and is never handed a matcher', () => {
    const equals = jest.fn(() => true);
    register(Box, { ...byContent, equals });
    const [actual, expected] = [box(1), box(2)];
    h.equalTo(expected).matches(actual);
    expect(compare(box(1), box(h.greaterThan(3)))).toBe('mismatch');
    expect(equals.mock.calls.map((pair) => pair.map((value) => value.open()))).toEqual([[1, 2]]);
  });
});

describe('print', () => {
  test('changes the text, and no verdict', () => {
    register(Box, byContent);
    register(Box, { print: (value) => `box of\n${value.open()}` });
    expect([printed([box(1)]), compare(box(1), box(1)), compare(box(1), box(2))]).toEqual([
      '[box of\\n1]',
      'match',
      'mismatch',
    ]);
  });

  test('gives way to the usual text if it throws', () => {
    register(Box, { ...byContent, print: () => raise() });
    register(Date, { print: () => raise(), data: () => raise() });
    expect([printed(box(1)), printed(new Date(0))]).toEqual([
      'Box { content: 1 }',
      'Date("1970-01-01T00:00:00.000Z")',
    ]);
  });

  test("is not needed if an instance without fields has a method for Node's inspect", () => {
    const token = (inspect, fields = {}) => {
      class Token {}
      Token.prototype[Symbol.for('nodejs.util.inspect.custom')] = inspect;
      return Object.assign(new Token(), fields);
    };
    expect(
      [
        token(() => 'Token<\n  a>'),
        token((_depth, options, inspect) => options.stylize(`T ${inspect([1])}`)),
        token(() => ({ id: 1 })),
        token(() => raise()),
        token(() => 'unused', { id: 1 }),
      ].map(printed),
    ).toEqual(['Token< a>', 'T [1]', '{ id: 1 }', 'Token {}', 'Token { id: 1 }']);
  });
});

test('a handler may be an instance with fields of its own', () => {
  class Rounding {
    step = 10;
    data(value) {
      return Math.round(value.open() / this.step);
    }
  }
  register(Box, new Rounding());
  expect([compare(box(11), box(12)), compare(box(11), box(21))]).toEqual(['match', 'mismatch']);
});

test('a class as the type does not cover functions', () => {
  register(Function, { equals: () => true });
  expect(compare(raise, box)).toBe('mismatch');
});

test('equals is not asked if the data itself is a matcher, even under a later handler with print alone', () => {
  const equals = jest.fn(() => true);
  register(Box, { data: (value) => value.open(), equals });
  register(Box, { print: () => 'a box' });
  expect([compare(box(1), box(h.greaterThan(3))), equals.mock.calls]).toEqual(['mismatch', []]);
});

test('a handler with print alone does not keep values from pairing by hash', () => {
  register(URL, { print: String });
  const urls = () => range(5100).map((n) => new URL(`http://h/${n}`));
  expect(h.hasSameItemsAs(urls()).matches(urls().reverse())).toBe(true);
});

test('compareBy applies while as many types are registered', () => {
  register(Box, byContent);
  expect(verdictOf(new Date(1), h.equivalentTo(new Date(2), { compareBy: [[Date, () => 0]] }))).toBe('match');
});

test('a handler with equals alone leaves a value that holds a matcher to the usual rules', () => {
  class Tag {
    constructor(public name) {}
  }
  register(Tag, { equals: () => false });
  expect(['a', 'b'].map((name) => compare(new Tag(name), new Tag(h.startsWith('a'))))).toEqual([
    'match',
    'mismatch',
  ]);
});

describe('a matcher as the type', () => {
  const message = (text, sentAt) => ({ kind: 'message', text, sentAt });

  test('covers plain objects, and is not applied to its own data', () => {
    register(h.hasProperty('kind', 'message'), { data: ({ sentAt: _, ...rest }) => rest });
    expect(['a', 'b'].map((text) => compare([message('a', 1)], [message(text, 2)]))).toEqual([
      'match',
      'mismatch',
    ]);
    expect([compare({ sentAt: 1 }, { sentAt: 2 }), printed(message('a', 1))]).toEqual([
      'mismatch',
      '{ kind: "message", text: "a" }',
    ]);
  });

  test('may itself compare, and may cover an array', () => {
    register(h.equalTo([h.anything(), 'pair']), { equals: () => true });
    expect([compare([1, 'pair'], [2, 'pair']), compare([1, 'other'], [2, 'other'])]).toEqual([
      'match',
      'mismatch',
    ]);
  });

  test('is never given a primitive or a function', () => {
    register(h.anything(), { equals: () => true });
    expect([
      compare(1, 2),
      compare(
        () => 1,
        () => 1,
      ),
    ]).toEqual(['mismatch', 'mismatch']);
  });
});

test("the latest registration wins, also over a library's handler, until it is undone; compareBy wins over all", () => {
  const [one, other] = [new Decimal(1), new Decimal(2)];
  const undoFirst = h.registerType(Decimal, { equals: () => true });
  const verdicts = [compare(one, other)];
  verdicts.push(verdictOf(one, h.equivalentTo(other, { compareBy: [[Decimal, String]] })));
  const undoSecond = h.registerType(Decimal, { equals: () => false });
  verdicts.push(compare(one, new Decimal(1)));
  undoSecond();
  undoSecond();
  verdicts.push(compare(one, other));
  undoFirst();
  expect([...verdicts, compare(one, other)]).toEqual(['match', 'mismatch', 'mismatch', 'match', 'mismatch']);
});

describe.each([
  ['registerType', (give) => (register(Box, { data: give }), {})],
  ['compareBy', (give) => ({ compareBy: [[Box, give]] })],
])('a data function given to %s', (_name, optionsFor) => {
  const judge = (give, actual, expected) => verdictOf(actual, h.equivalentTo(expected, optionsFor(give)));

  test('cannot judge if it gives undefined for every value', () => {
    expect(judge((value) => value.misspelt, [box(1)], [box(2)])).toBe('unjudged');
    expect(
      messageOf(
        box(1),
        h.equivalentTo(
          box(2),
          optionsFor(() => {}),
        ),
      ),
    ).toContain('gave undefined for every value');
    expect(judge((value) => value.open(), [box(), box(1), box()], [box(), box(1), box()])).toBe('match');
  });

  test.each([
    ['takes two parameters', (one, other) => one.open() === other?.open()],
    ['returned the method open without calling it', (value) => value.open],
    ['gave another Box', (value) => value],
    ['returned a promise', async (value) => value.open()],
  ])('is refused if it %s', (words, give) => {
    expect(() => judge(give, box(1), box(2))).toThrow(TypeError);
    expect(() => judge(give, box(1), box(2))).toThrow(words);
  });

  test('may be native, or give a stored function or the class', () => {
    expect(judge(parseInt, box(1), box(2))).toBe('unjudged');
    expect(judge((value) => value.open(), box(raise), box(raise))).toBe('match');
    expect(judge((value) => value.constructor, box(1), new Crate(1))).toBe('mismatch');
  });
});

test.each([
  { type: Box, handler: {}, words: 'one or more of the functions { data, equals, print }' },
  { type: Box, handler: undefined, words: 'registerType() needs a handler' },
  { type: Box, handler: (value) => value.open(), words: 'one or more of the functions' },
  { type: Box, handler: Object.assign(() => {}, byContent), words: 'one or more of the functions' },
  { type: Box, handler: { ...byContent, print: 'box' }, words: 'registerType() needs a handler' },
  { type: Box, handler: { data: 'content' }, words: 'one or more of the functions' },
  { type: Box, handler: { ...byContent, equal: () => true }, words: 'Did you mean equals?' },
  { type: Box, handler: { compare: () => true }, words: 'only data, equals and print' },
  { type: Object, handler: byContent, words: 'does not take Object' },
  { type: vm.runInNewContext('Array'), handler: byContent, words: 'does not take Array' },
  { type: 'string', handler: byContent, words: 'registerType() needs a class or a matcher' },
  { type: (value) => value instanceof Box, handler: byContent, words: 'a class or a matcher' },
  { type: h.isDate, handler: byContent, words: 'isDate()' },
])('bad arguments are refused: $words', ({ type, handler, words }) => {
  expect(() => register(type, handler)).toThrow(TypeError);
  expect(() => register(type, handler)).toThrow(words);
});

test.each([
  {
    handler: { equals: () => 1 },
    words: 'The equals function of registerType() must return a boolean, but it returned <1>',
  },
  { handler: { equals: () => {} }, words: 'must return a boolean, but it returned undefined' },
  { handler: { equals: async () => true }, words: 'returned a promise' },
  {
    handler: { print: () => 5 },
    words: 'The print function of registerType() must return a string, but it returned <5>',
  },
  { handler: { data: (value) => value }, words: 'The data function of registerType() gave another Box' },
])('an answer of the wrong type is refused: $words', ({ handler, words }) => {
  register(Box, handler);
  expect(() => h.assertThat(box(1), h.not(h.equalTo(box(2))))).toThrow(TypeError);
  expect(() => h.assertThat(box(1), h.equalTo(box(2)))).toThrow(words);
});

test('a registered handler holds for another copy of the package, until it is removed', () => {
  class Secret {
    id = 1;
    #pin;
    constructor(pin) {
      this.#pin = pin;
    }
    reveal() {
      return this.#pin;
    }
  }
  let other;
  jest.isolateModules(() => (other = jest.requireActual('../../index')));
  const areEqual = () => other.equalTo(new Secret(1)).matches(new Secret(2));
  const remove = h.registerType(Secret, { data: (secret) => secret.reveal() });
  const whileRegistered = areEqual();
  remove();
  expect([other.equalTo === h.equalTo, whileRegistered, areEqual()]).toEqual([false, false, true]);
});
