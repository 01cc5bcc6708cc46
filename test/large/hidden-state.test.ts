import * as h from '../../index';
import { compare } from '../support/outcome';
import { nest, range } from '../support/values';

/** Instances of a class with a private `#value`, the given members, and any public fields. */
function makerOf(members, fields = {}) {
  const Class = new Function(
    `return class Secret { #value; constructor(value) { this.#value = value; } ${members} }`,
  )();
  return (value, more = {}) => Object.assign(new Class(value), fields, more);
}

test('a vector whose getter makes a new vector and keeps it equals its twin', () => {
  const make = makerOf(
    '#next; get negated() { return (this.#next ??= Object.assign(new Secret(this.#value), { x: -this.x })); }',
    { x: 1 },
  );
  const vectors = () => range(3).map(() => make('m'));
  expect(h.equalTo(vectors()).matches(vectors())).toBe(true);
});

test('a long list that is linked by private fields is followed to its end', () => {
  const make = makerOf('get next() { return this.#value; }', { id: 1 });
  const lists = (last) => [nest(1500, 0, (next) => make(next)), nest(1500, last, (next) => make(next))];
  expect(compare(lists(1), lists(2))).toBe('mismatch');
});

test('a long list that is linked by private fields leaves the limit on links whole for the next list', () => {
  const make = makerOf('get next() { return this.#value; }', { id: 1 });
  const listOf = (last) => nest(1000, last, (next) => make(next));
  // Each list is under the limit of 20,000 links, but together they are over it.
  const lists = (last) => [...range(24).map(() => listOf(0)), listOf(last)];
  expect(h.not(h.equalTo(lists(2))).matches(lists(1))).toBe(true);
});

describe('the budget of links', () => {
  class Link {
    id = 1;
    #value;
    #next;
    constructor(value, next) {
      [this.#value, this.#next] = [value, next];
    }
    get value() {
      return this.#value;
    }
    get next() {
      return this.#next;
    }
  }
  const chain = (length, last) => range(length).reduce((next) => new Link(0, next), new Link(last));

  test('links are followed again after a long list has used them up', () => {
    expect(h.equalTo([chain(20_100, 1), chain(300, 2)]).matches([chain(20_100, 1), chain(300, 1)])).toBe(
      false,
    );
  });
});

test('two like trees of 30,000 nodes with parent getters are equal', () => {
  class TreeNode {
    children = [];
    #parent;
    constructor(parent) {
      this.#parent = parent;
      parent?.children.push(this);
    }
    get parent() {
      return this.#parent;
    }
  }
  const tree = () => {
    const nodes = [new TreeNode()];
    for (const index of range(29_999)) nodes.push(new TreeNode(nodes[index >> 2]));
    return nodes[0];
  };
  expect(h.equalTo(tree()).matches(tree())).toBe(true);
});

test('hidden state is compared if the answer is too large to be checked', () => {
  const states = new WeakMap();
  class Holder {
    id = 1;
    constructor(state) {
      states.set(this, state);
    }
    get shown() {
      return [...range(100_000).map(() => ({ id: 0 })), { state: states.get(this) }];
    }
  }
  expect(h.equivalentTo(new Holder(2)).matches(new Holder(1))).toBe(false);
});
