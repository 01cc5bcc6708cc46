// The remarks and hints that a message adds when the two printed values are not enough.
import * as h from '../../index';
import { failureOf, messageOf, mismatchOf } from '../support/outcome';
import { nest, raise, range, withThrowingGetter } from '../support/values';

const between = (actual, expected) => mismatchOf(actual, h.equalTo(expected));

describe('the hint at a forgotten envelope', () => {
  const user = () => ({ id: 1 });
  const hintFor = (actual, matcher = h.equalTo(user())) =>
    /the part at (\S+) matches/.exec(messageOf(actual, matcher))?.[1];
  const after = (count) => ({ ...Object.fromEntries(range(count).map((n) => [`key${n}`, n])), data: user() });
  class Page {
    data = user();
  }

  test.each([
    { name: 'an instance', actual: new Page(), path: '.data' },
    { name: 'three levels', actual: nest(3, user()), path: '.next.next.next' },
    { name: 'an object with 99 fields', actual: after(98), path: '.data' },
  ])('looks into $name', ({ actual, path }) => {
    expect(hintFor(actual)).toBe(path);
  });

  test.each([
    { name: 'four levels', actual: nest(4, user()) },
    { name: 'an object with 100 fields', actual: after(99) },
    { name: 'a list of two items', actual: [user(), user()] },
    { name: 'a built-in with an added field', actual: Object.assign(new Map(), { data: user() }) },
    { name: 'a getter', actual: Object.defineProperty({}, 'data', { get: user, enumerable: true }) },
  ])('does not look into $name', ({ actual }) => {
    expect(hintFor(actual)).toBeUndefined();
  });

  test.each([null, undefined])('does not point at %p', (nothing) => {
    expect(hintFor({ data: nothing }, h.equalTo(nothing))).toBeUndefined();
  });

  test('is not given if the values cannot be judged', () => {
    const actual = Object.assign(withThrowingGetter('id'), { data: user() });
    expect(hintFor(actual, h.hasDeepProperties(user()))).toBeUndefined();
  });

  test('is not given for a part on which a matcher throws', () => {
    const isKnown = h.satisfies('known', (id) => (id === 1 ? raise() : false));
    expect(hintFor({ id: 2, data: user() }, h.equalTo({ id: isKnown }))).toBeUndefined();
  });
});

describe('two strings', () => {
  test('are explained by path if both hold JSON, after any white space', () => {
    expect(between(' [1]', '\t[2]')).toBe('(parsed)[0] was <1>, expected <2>');
  });

  test.each([
    ['[1]', '1'],
    ['"a["', '"b["'],
    ['{a}', '{b}'],
  ])('are explained as text if they are %j and %j', (actual, expected) => {
    expect(between(actual, expected)).toBe(`was ${JSON.stringify(actual)}`);
  });
});

describe('an equals method that rejects two values that print alike', () => {
  class Version {
    constructor(public build) {}
    equals(other) {
      return this.build === other.build;
    }
    toString() {
      return '1.0';
    }
  }

  test('is explained by the fields, though an editor gets no diff', () => {
    const undo = h.registerType(Version, { print: String });
    try {
      const error = failureOf(() => h.assertThat([new Version(1)], h.equalTo([new Version(2)])));
      expect(error.message).toMatch(
        /\[0] was 1\.0, whose equals method says that they differ\n +\[0]\.build was <1>, expected <2>/,
      );
      expect(error.expected).toBeUndefined();
    } finally {
      undo();
    }
  });

  test.each([{}, { id: 1 }])('is named by data too, for the fields %j', (fields) => {
    class Token {
      #text;
      constructor(text) {
        this.#text = text;
        Object.assign(this, fields);
      }
      equals(other) {
        return this.#text === other.#text;
      }
    }
    expect(mismatchOf(new Token('a'), h.equivalentTo(new Token('b'), { tolerance: 1 }))).toContain(
      '(its equals method says that they differ)',
    );
  });
});

test('the error that a read threw becomes the cause of the failure', () => {
  expect(failureOf(() => h.assertThat(withThrowingGetter('a'), h.equalTo({ a: 1 }))).cause.message).toBe('G');
});

test('a part that stands for the whole object adds nothing to the path', () => {
  expect(
    between([Object.assign(new Date(0), { zone: 'a' })], [Object.assign(new Date(0), { zone: 'b' })]),
  ).toBe('[0].zone was "a", expected "b"');
});

test('a field that differs is not repeated by a conversion, but two getters are both shown', () => {
  class Size {
    #width;
    #height;
    constructor(width, height) {
      this.#width = width;
      this.#height = height;
    }
    get width() {
      return this.#width;
    }
    get height() {
      return this.#height;
    }
    toString() {
      return `${this.#width}x${this.#height}`;
    }
  }
  expect(between(new Size(1, 2), new Size(3, 4))).toBe(
    '2 differences | .width was <1>, expected <3> | .height was <2>, expected <4>',
  );
});

describe('lines of text', () => {
  const changed = (count, mark) => range(count).map((n) => `${mark}${n}`);
  const shownLines = (actual, expected) => between(actual.join('\n'), expected.join('\n')).split(' | ');

  test('are shown beyond the first five while there is room', () => {
    expect(shownLines(changed(30, 'a'), changed(30, 'b'))).toContain('+ a29');
  });

  test('share the room if there are several changes, and each keeps five', () => {
    const text = (mark) =>
      range(6).flatMap((n) => [`same${n}`, ...changed(12, `${mark}${n}`.padEnd(60, '.'))]);
    const lines = shownLines(text('a'), text('b'));
    expect(lines.filter((line) => line.startsWith('+ a0'))).toHaveLength(5);
  });

  test('are cut at both ends if the difference is in the middle of a long line', () => {
    const text = (mark) => ['first', `${'x'.repeat(300)}${mark}${'y'.repeat(300)}`];
    expect(shownLines(text('A'), text('B')).at(-1)).toBe(`+ …${'x'.repeat(40)}A${'y'.repeat(79)}…`);
  });

  test('are whole if they just fit', () => {
    const text = (mark) => ['first', `${'x'.repeat(119)}${mark}`, 'last'];
    expect(shownLines(text('A'), text('B'))).toContain(`+ ${'x'.repeat(119)}A`);
  });
});
