import { equalTo, greaterThan, hasSameItemsAs } from '../../index';
import * as h from '../../index';
import { compare, mismatchOf, verdictOf } from '../support/outcome';
import { nest, raise, range } from '../support/values';

class Box {
  #content;
  constructor(content) {
    this.#content = content;
  }
  get content() {
    return typeof this.#content === 'function' ? this.#content() : this.#content;
  }
}

describe('getters', () => {
  test('give the path, inherited ones too', () => {
    class Crate extends Box {}
    expect(mismatchOf(new Crate({ n: 1 }), equalTo(new Crate({ n: 2 })))).toBe(
      '.content.n was <1>, expected <2>',
    );
  });

  class Labelled extends Box {
    label = 'x';
  }

  test.each([
    ['functions', () => () => 1],
    ['promises', () => Promise.resolve()],
    ['iterators', () => [].values()],
    ['errors', () => raise()],
  ])('are skipped if both give %s, and not if only one does', (_name, give) => {
    expect(compare(new Labelled(give), new Labelled(give))).toBe('match');
    expect(compare(new Labelled(give), new Labelled(1))).not.toBe('match');
    expect(compare(new Labelled(1), new Labelled(give))).not.toBe('match');
    expect(compare(new Box(give), new Box(give))).toBe('unjudged');
    expect(compare(new Set([new Labelled(give), 1]), new Set([1, new Labelled(give)]))).toBe('match');
  });

  test('that give hidden content are not skipped', () => {
    expect(compare(new Labelled(new WeakMap()), new Labelled(new WeakMap()))).toBe('unjudged');
  });

  test('count beside own keys, and are not repeated once those differ', () => {
    expect(mismatchOf(new Labelled(1), equalTo(new Labelled(2)))).toBe('.content was <1>, expected <2>');
    expect(mismatchOf(Object.assign(new Labelled(1), { label: 'y' }), equalTo(new Labelled(2)))).toBe(
      '.label was "y", expected "x"',
    );
  });

  test('are followed inside the result of another only if they reveal hidden state', () => {
    class Vector {
      constructor(public x) {}
      get negated() {
        return new Vector(-this.x);
      }
    }
    expect([compare(new Vector(1), new Vector(1)), compare(new Vector(1), new Vector(2))]).toEqual([
      'match',
      'mismatch',
    ]);
    expect(compare(new Labelled(new Labelled(1)), new Labelled(new Labelled(2)))).toBe('mismatch');
  });

  test('are still followed into an instance that shows nothing else, and out of one', () => {
    expect(compare(new Labelled(new Box(1)), new Labelled(new Box(2)))).toBe('mismatch');
    expect(compare(new Box(new Labelled(1)), new Box(new Labelled(2)))).toBe('mismatch');
  });

  test('what was equal inside a result is compared again, in full, outside it', () => {
    const make = (n) => {
      const inner = Object.assign(new Labelled(() => new Labelled(n)), { bulk: range(500) });
      return [new Labelled(inner), inner];
    };
    expect(mismatchOf(make(1), equalTo(make(2)))).toBe('[1].content.content was <1>, expected <2>');
  });

  test('may nest 100 new instances, and any number of stored ones', () => {
    const fresh = (depth) => new Box(() => (depth > 1 ? fresh(depth - 1) : new Box(0)));
    expect(compare(fresh(100), fresh(100))).toBe('match');
    expect(() => compare(fresh(101), fresh(101))).toThrow(
      new RangeError(
        'The getter Box.content keeps making new objects, over 100 levels deep. Give the class an equals method.',
      ),
    );
    const stored = (leaf) => nest(300, leaf, (inner) => new Box(inner));
    expect([compare(stored(1), stored(1)), compare(stored(1), stored(2))]).toEqual(['match', 'mismatch']);
  });

  test('let instances with nothing else pair by hash', () => {
    let reads = 0;
    const boxes = () => range(500).map((n) => new Box(() => (reads++, n)));
    expect(hasSameItemsAs(boxes().reverse()).matches(boxes())).toBe(true);
    expect(reads).toBeLessThanOrEqual(2000);
  });
});

describe('an equals method', () => {
  class Money {
    constructor(
      public cents,
      public note = '',
    ) {}
    equals(other) {
      return this.cents === other.cents;
    }
  }

  test('decides, in Sets too', () => {
    expect(compare(new Money(1, 'a'), new Money(1, 'b'))).toBe('match');
    expect(
      compare(new Set([new Money(1, 'a'), new Money(2)]), new Set([new Money(2), new Money(1, 'b')])),
    ).toBe('match');
    expect(mismatchOf(new Money(1), equalTo(new Money(2)))).toBe('was Money { cents: 1, note: "" }');
  });

  test('is not asked about another class, nor taken from a literal', () => {
    expect(compare(new Money(1), { cents: 1, note: '' })).toBe('mismatch');
    const equals = () => true;
    expect(compare({ equals, n: 1 }, { equals, n: 2 })).toBe('mismatch');
  });

  test('is named when the two print alike', () => {
    class Unique {
      equals() {
        return false;
      }
    }
    expect(mismatchOf(new Unique(), equalTo(new Unique()))).toBe(
      'was Unique {} (its equals method says that they differ)',
    );
  });

  test('is ignored if it gives no boolean, and cannot judge if it throws', () => {
    class Query {
      constructor(public n) {}
      equals() {
        return this.n > 0 ? this : raise();
      }
    }
    expect([1, 2].map((n) => compare(new Query(1), new Query(n)))).toEqual(['match', 'mismatch']);
    expect(compare(new Query(0), new Query(0))).toBe('unjudged');
  });
});

describe('an iterable', () => {
  class Stack {
    #items;
    constructor(...items) {
      this.#items = items;
    }
    *[Symbol.iterator]() {
      yield* this.#items;
    }
    next() {
      return this.#items[0];
    }
  }

  test('is compared by its items, even if it has a method called next', () => {
    expect(compare(new Stack(1, 2), new Stack(1, greaterThan(1)))).toBe('match');
    expect(compare(new Stack(), new Stack())).toBe('match');
    expect(mismatchOf(new Stack(0, 1, 2), equalTo(new Stack(1, 2)))).toBe('[0] <0> was not expected');
  });
});

describe('an instance that shows nothing', () => {
  const twins = (code) => {
    const Class = new Function(`const state = new WeakMap(); return ${code}`)();
    return compare(new Class(), new Class());
  };

  test.each([
    'class {}',
    'class { colour() { return " #fff" + \' #000\'; } }',
    'class { /* see #intro */ m() {} // and #more\n }',
  ])('is equal to another of %s', (code) => {
    expect(twins(code)).toBe('match');
  });

  test.each([
    'class { #n = Math.random() }',
    'class extends class {#n} {}',
    'class { url() { return "http://h" } #é }',
    'class { constructor() { state.set(this, 1) } }',
    'class { constructor() { state.set(\n/* key */ this , 1) } }',
    'class { m() { __classPrivateFieldGet(this, state) } }',
    'class { constructor() { Object.defineProperty(this, "n", { value: 1 }) } }',
  ])('cannot be judged for %s', (code) => {
    expect(twins(code)).toBe('unjudged');
  });
});

test('a missing field of an instance with getters gets its suggestion', () => {
  const box = (key) => Object.assign(new Box(1), { [key]: 1 });
  expect(mismatchOf(box('colour'), equalTo(box('color')))).toContain(
    '.color was missing (there is "colour")',
  );
});

test('own fields are not inside a getter, and an own field hides the getter of its name', () => {
  const holder = (content) =>
    Object.assign(new Box(0), { content_: Object.assign(new Box(content), { label: 'x' }) });
  expect(compare(holder(1), holder(2))).toBe('mismatch');
  const get = jest.fn(() => 1);
  const shadowed = () => Object.defineProperty(new Box(0), 'content', { get, enumerable: true });
  expect([equalTo(shadowed()).matches(shadowed()), get.mock.calls.length]).toEqual([true, 2]);
  expect(compare(Object.defineProperty(new Box(0), 'content', { value: 1 }), new Box(0))).toBe('mismatch');
});

test('data that only has a method called next is not skipped', () => {
  const next = () => 1;
  const page = (n) => Object.assign(new Box({ next, n }), { label: 'x' });
  expect(compare(page(1), page(2))).toBe('mismatch');
});

test('the items of an iterable field are at the path of the instance itself', () => {
  class List extends Box {
    [Symbol.iterator]() {
      return [this.content].values();
    }
  }
  expect(mismatchOf(new List(1), equalTo(new List(2)))).toBe(
    '2 differences | [0] was <1>, expected <2> | .content was <1>, expected <2>',
  );
});

test('the items of an instance are searched for a matcher before its equals method is asked', () => {
  class Bag {
    #items;
    constructor(...items) {
      this.#items = items;
    }
    [Symbol.iterator]() {
      return this.#items.values();
    }
    equals() {
      return true;
    }
  }
  expect([1, 5].map((n) => compare(new Bag(0, n), new Bag(0, greaterThan(3))))).toEqual([
    'mismatch',
    'match',
  ]);
});

test('a conversion counts if any class in the chain defines it', () => {
  class Code {
    #text;
    constructor(text) {
      this.#text = text;
    }
    toString() {
      return this.#text;
    }
  }
  class PostCode extends Code {}
  expect(['a', 'b'].map((text) => compare(new PostCode('a'), new PostCode(text)))).toEqual([
    'match',
    'mismatch',
  ]);
});

class Shallow {
  constructor(...items) {
    this.items = items;
  }
  [Symbol.iterator]() {
    return this.items.values();
  }
  equals(other) {
    return this.items.every((item, index) => item === other.items[index]);
  }
}

class Entity {
  constructor(id, name) {
    Object.assign(this, { id, name });
  }
  equals(other) {
    return this.id === other.id;
  }
}

test.each([
  [new Shallow({ a: 1 }), h.equalTo(new Shallow({ a: 1 }))],
  [new Entity(1, 'a'), h.equalTo(new Entity(1, 'b'))],
  [new Proxy({ a: 1 }, { get: (target, key) => target[key] ?? 0 }), h.equalTo({ a: 1 })],
])('an instance equals its twin by its items, its equals method or its keys: %#', (actual, matcher) => {
  expect(() => h.assertThat(actual, matcher)).not.toThrow();
});

test('twins with a getter that makes more of their class are equal', () => {
  class Length {
    #unit = 'm';
    constructor(value) {
      this.value = value;
    }
    get negated() {
      return this.#unit && new Length(-this.value);
    }
  }
  expect(verdictOf(new Length(1), h.equalTo(new Length(1)))).toBe('match');
});
