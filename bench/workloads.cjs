const records = (count, seed = 0) =>
  Array.from({ length: count }, (_, id) => ({
    id,
    name: `user${id + seed}`,
    active: id % 3 === 0,
    address: { city: `City ${id % 50}`, zip: String(10000 + id) },
    tags: ['a', `t${id % 7}`],
  }));

/** A fixed shuffle: 7919 is prime, so stepping by it visits every index of a list whose size it does not divide. */
const shuffled = (list) => list.map((_, index) => list[(index * 7919 + 13) % list.length]);

/** The message of the failure that `action` must throw. */
function failure(action) {
  try {
    action();
  } catch (error) {
    return error.message;
  }
  throw new Error('The assertion should have failed.');
}

/** Gives each of a few inputs in turn, so that the engine cannot fold the work away. */
function rotating(make) {
  const inputs = [0, 1, 2, 3].map(make);
  let turn = 0;
  return () => inputs[turn++ & 3];
}

const NUMBERS = 1000;

/** `make` gives the function to time, or nothing if the peer cannot do the work. `per` is the assertions in a call. */
const workloads = [
  {
    name: 'a number, passing',
    per: NUMBERS,
    make({ number }) {
      const [ones, others] = [0, 1].map(() =>
        Array.from({ length: NUMBERS }, (_, index) => ((index * 37) % 1009) / 4),
      );
      return number && (() => ones.forEach((one, index) => number(one, others[index])));
    },
  },
  {
    name: '1,000 records, equal',
    make({ equal }) {
      const next = rotating((seed) => [records(1000, seed), records(1000, seed)]);
      return () => equal(...next());
    },
  },
  {
    name: '1,000 records, one changed',
    make({ equal, number }) {
      const next = rotating((seed) => {
        const actual = records(1000, seed);
        actual[617 + seed].address.zip = '99999';
        return [actual, records(1000, seed)];
      });
      return number && (() => failure(() => equal(...next())));
    },
  },
  {
    name: '1,000 records, any order',
    make({ anyOrder }) {
      const next = rotating((seed) => [shuffled(records(1000, seed)), records(1000, seed)]);
      return anyOrder && (() => anyOrder(...next()));
    },
  },
];

module.exports = { failure, records, shuffled, workloads };
