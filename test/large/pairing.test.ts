import * as h from '../../index';
import { verdictOf } from '../support/outcome';
import { range } from '../support/values';

class Account {
  #data;
  constructor(id, name) {
    this.#data = { id, name };
  }
  get id() {
    return this.#data.id;
  }
  toJSON() {
    return this.#data;
  }
}

test('instances with only private state are paired by what they tell, less what is ignored', () => {
  const accounts = (id) => range(5100).map((n) => new Account(id, n));
  const matcher = h.equivalentTo(accounts(1).reverse(), { anyOrder: true, ignoring: ['*.id'] });
  expect(verdictOf(accounts(2), matcher)).toBe('match');
  expect(verdictOf(accounts(2).with(7, new Account(2, -1)), matcher)).toBe('mismatch');
});
