import * as h from '../../index';
import { verdictOf } from '../support/outcome';

describe('an expected instance that holds a matcher', () => {
  /** A class with a public `id` and a private text, which one conversion shows. */
  const classWith = (name, convert) =>
    class {
      #text;
      constructor(id, text) {
        this.id = id;
        this.#text = text;
      }
      [name]() {
        return convert(this.id, this.#text);
      }
    };
  const LONG = h.inArray(Array.from({ length: 60 }, (_, index) => 1000 + index));

  test('a conversion with private text tells two instances apart, even frozen ones', () => {
    const Note = classWith('toJSON', (id, text) => ({ id, text }));
    for (const prepare of [(note) => note, Object.freeze]) {
      const expected = h.equalTo(prepare(new Note(h.anything(), 'Ask me anything')));
      expect(verdictOf(prepare(new Note(1, 'Ask me anything')), expected)).toBe('match');
      expect(verdictOf(prepare(new Note(1, 'Leave me alone')), expected)).toBe('mismatch');
    }
  });

  test('a getter that gives NaN is still compared', () => {
    class Stats {
      #values;
      constructor(id, values) {
        this.id = id;
        this.#values = values;
      }
      get mean() {
        return this.#values.reduce((sum, value) => sum + value, 0) / this.#values.length;
      }
    }
    expect(verdictOf(new Stats(1, [2]), h.equalTo(new Stats(h.anything(), [])))).toBe('mismatch');
  });

  test('a conversion that caches its answer serves for several items', () => {
    class Cached {
      #json;
      #text = 'a';
      constructor(id) {
        this.id = id;
      }
      toJSON() {
        return (this.#json ??= { id: this.id, text: this.#text });
      }
    }
    expect(verdictOf([new Cached(1), new Cached(2)], h.everyItem(h.equalTo(new Cached(h.isNumber()))))).toBe(
      'match',
    );
  });

  test.each(['toJSON', 'toString', 'valueOf'])('%s is skipped if the matcher makes it throw', (name) => {
    const Invoice = classWith(name, (at, cents) => `${at.toISOString()} ${cents}`);
    const expected = h.equalTo(new Invoice(h.instanceOf(Date), 5));
    expect(verdictOf(new Invoice(new Date(0), 5), expected)).toBe('match');
    expect(verdictOf(new Invoice({ toISOString: () => '' }, 5), expected)).toBe('mismatch');
  });

  describe.each([
    ['toJSON', (id, text) => ({ id: String(id), text })],
    ['toJSON', (id, text) => ({ links: [{ self: `/notes/${id}` }], text })],
    ['toString', (id, text) => `Note ${id} (${id}): ${text}`],
    ['toString', (id, text) => JSON.stringify({ id, text })],
  ])('only the text that %s made from the matcher is skipped: %#', (name, convert) => {
    const Note = classWith(name, convert);

    test.each([h.anything(), h.not('a'), LONG])('with %#', (matcher) => {
      for (const maxMessageLength of [200, 4000]) {
        const previous = h.configure({ maxMessageLength });
        const verdicts = ['one', 'other'].map((text) =>
          verdictOf(new Note(1007, text), h.equalTo(new Note(matcher, 'one'))),
        );
        h.configure(previous);
        expect(verdicts).toEqual(['match', 'mismatch']);
      }
    });
  });

  test('the texts of several matchers are skipped', () => {
    const Note = classWith('toString', ([from, to], text) => `${from} to ${to}: ${text}`);
    const expected = h.equalTo(new Note([h.isNumber(), h.greaterThan(1)], 'one'));
    expect(['one', 'other'].map((text) => verdictOf(new Note([1, 2], text), expected))).toEqual([
      'match',
      'mismatch',
    ]);
  });
});
