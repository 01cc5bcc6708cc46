// Each library behind one interface. CommonJS, so that the same file runs inside Jest.
const assert = require('node:assert');

/** Takes the modules, since how each is loaded depends on where this runs. */
exports.peersFrom = ({ ours, hamjest, earl, chai, expect, fastEquals }) => {
  const fail = () => {
    throw new Error('not equal');
  };
  return {
    'hamcrest-ts': {
      number: (actual, expected) => ours.assertThat(actual, ours.is(ours.equalTo(expected))),
      equal: (actual, expected) => ours.assertThat(actual, ours.equalTo(expected)),
      anyOrder: (actual, expected) => ours.assertThat(actual, ours.hasSameItemsAs(expected)),
    },
    hamjest: {
      number: (actual, expected) => hamjest.assertThat(actual, hamjest.is(hamjest.equalTo(expected))),
      equal: (actual, expected) => hamjest.assertThat(actual, hamjest.equalTo(expected)),
      anyOrder: (actual, expected) => hamjest.assertThat(actual, hamjest.containsInAnyOrder(...expected)),
    },
    earl: {
      number: (actual, expected) => earl.expect(actual).toEqual(expected),
      equal: (actual, expected) => earl.expect(actual).toEqual(expected),
      anyOrder: (actual, expected) => earl.expect(actual).toEqualUnsorted(expected),
    },
    Chai: {
      number: (actual, expected) => chai.expect(actual).to.equal(expected),
      equal: (actual, expected) => chai.expect(actual).to.deep.equal(expected),
      anyOrder: (actual, expected) => chai.expect(actual).to.have.deep.members(expected),
    },
    "Jest's expect": {
      number: (actual, expected) => expect(actual).toBe(expected),
      equal: (actual, expected) => expect(actual).toStrictEqual(expected),
      anyOrder: (actual, expected) => expect(new Set(actual)).toEqual(new Set(expected)),
    },
    'node:assert': {
      number: (actual, expected) => assert.strictEqual(actual, expected),
      equal: (actual, expected) => assert.deepStrictEqual(actual, expected),
      anyOrder: (actual, expected) => assert.deepStrictEqual(new Set(actual), new Set(expected)),
    },
    'fast-equals': {
      equal: (actual, expected) => fastEquals.circularDeepEqual(actual, expected) || fail(),
    },
  };
};
