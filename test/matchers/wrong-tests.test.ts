// Tests that are wrong as they stand, and so must not pass.
import * as h from '../../index';
import { messageOf, verdictOf } from '../support/outcome';

function spy(...args) {
  const fn = jest.fn();
  fn(...args);
  return fn;
}

const form = new FormData();
form.append('pin', '1');

const TWO_READINGS = [
  ['admin', h.anyOf(['admin', 'root']), 'write anyOf(...list), or equalTo(list)'],
  [5, h.allOf([h.greaterThan(1), h.lessThan(9)]), 'allOf(...list)'],
  ...['hasItem', 'hasItems'].map((name) => [['a', 'b'], h[name](new Set(['a', 'b'])), 'hasItems(...list)']),
  ...[
    'containsExactly',
    'containsInAnyOrder',
    'containsInRelativeOrder',
    'startsWithItems',
    'endsWithItems',
  ].map((name) => [['a', 'b'], h[name](['a', 'b']), `${name}(...list)`]),
  [[], h.containsExactly([]), 'containsExactly(...list)'],
  [spy(1, 2), h.wasCalledWith([1, 2]), 'wasCalledWith(...list)'],
  [spy(1, 2), h.wasLastCalledWith([1, 2]), 'wasLastCalledWith(...list)'],
  ...[
    ['ERROR: x', h.is(/ERROR/g)],
    ['ERROR: x', h.inArray([/ERROR/])],
    [['ERROR: x'], h.hasItem(/ERROR/)],
    [['ERROR: x'], h.containsExactly(/ERROR/)],
    [['ERROR: x', 1], h.containsInAnyOrder(1, /ERROR/)],
    [[{ text: 'ERROR: x' }], h.hasItem({ text: /ERROR/ })],
    [{ text: 'ERROR: x' }, h.hasProperties({ text: /ERROR/ })],
    [{ a: { text: 'ERROR: x' } }, h.hasDeepProperties({ a: { text: /ERROR/ } })],
    [{ ERROR: 1 }, h.hasKey(/ERR/)],
    [spy('ERROR: x'), h.wasCalledWith(/ERROR/)],
  ].map((row) => [...row, /write matchesPattern\(.*\) to search text, or equalTo/]),
  [
    { user: { pin: 1 } },
    h.hasProperty('user.pin'),
    /hasPropertyAtPath\("user.pin"\).*hasPropertyAtPath\(\["user.pin"]\)/,
  ],
  [{ user: [{ pin: 1 }] }, h.hasProperties({ 'user[0].pin': 1 }), 'as a path'],
  [{ user: { pin: 1 } }, h.hasDeepProperties({ 'user.pin': 1 }), 'as a path'],
  [{ user: { pin: 1 } }, h.hasKey('user.pin'), 'hasKey(equalTo("user.pin"))'],
  [{ 'user.pin': 1 }, h.hasPropertyAtPath('user.pin'), 'hasPropertyAtPath(["user", "pin"])'],
  ...[new Map([['pin', '1']]), new Headers({ pin: '1' }), new URLSearchParams('pin=1'), form].flatMap(
    (map) => [
      [map, h.hasProperty('pin'), 'hasEntry("pin", …)'],
      [{ map }, h.hasDeepProperties({ map: { pin: '1' } }), 'hasEntry("pin", …)'],
      [{ map }, h.hasPropertyAtPath('map.pin', '1'), 'hasEntry'],
    ],
  ),
  ['{"pin":1}', h.hasProperty('pin'), 'parsesAsJson'],
  [' {"pin":1}', h.hasProperties({ pin: 1 }), 'parsesAsJson'],
  [{ body: '{"pin":1}' }, h.hasDeepProperties({ body: { pin: 1 } }), 'parsesAsJson'],
  [{ body: '{"a":{"pin":1}}' }, h.hasPropertyAtPath('body.a.pin'), 'parsesAsJson'],
  ...[
    h.anyOf('X-Id', 'Server'),
    h.startsWith('X-'),
    h.matchesPattern(/^X-Id$/),
    h.describedAs('x', h.startsWith('X-')),
    h.inArray(['X-ID']),
    h.stringContainsInOrder('X', 'Id'),
  ].map((name) => [new Headers({ 'X-Id': '1' }), h.hasKey(name), 'in lower case']),
];

const PROMISES = [
  h.everyItem,
  h.hasItem,
  h.hasItems,
  h.containsExactly,
  h.containsInAnyOrder,
  h.endsWithItems,
].flatMap((factory) =>
  [h.truthy(), h.falsy(), h.not(h.isFalse())].map((item) => [
    [Promise.resolve(false)],
    factory(item),
    'Promise.all',
  ]),
);

test.each([...TWO_READINGS, ...PROMISES].map(([actual, matcher, fix]) => ({ actual, matcher, fix })))(
  '$#: $matcher cannot judge, and names the fix',
  ({ actual, matcher, fix }) => {
    expect(verdictOf(actual, matcher)).toBe('unjudged');
    expect(messageOf(actual, matcher)).toMatch(fix);
    expect(messageOf(actual, h.not(matcher))).toMatch(fix);
  },
);

test('noneOf names itself in the hint', () => {
  expect(messageOf('admin', h.noneOf(['admin', 'root']))).toBe(`
Expected: not (["admin", "root"])
     but: would match the items of ["admin", "root"], but not the list as one
          Hint: a list was passed as one item: write noneOf(...list), or equalTo(list) to mean the list.`);
});

test.each([
  [() => h.assertThat('abc', h.startsWith('x'), h.notNullValue()), 'allOf'],
  [() => h.assertThat('abc', h.startsWith('a'), h.not('abc')), 'allOf'],
  [() => h.assertThat(() => 1, h.throws(), h.isDefined()), 'allOf'],
  [() => h.assertSoftly((assertThat) => assertThat('abc', h.emptyString(), h.truthy())), 'allOf'],
  [() => h.both(h.greaterThan(1), h.lessThan(3)), 'both(a).and(b)'],
  [() => h.both(1).and(2, 3), '.and(a).and(b)'],
  [() => h.either(1).or(2, 3), '.or(a).or(b)'],
  [() => h.asPredicate(h.isString(), h.isEmpty()), 'allOf'],
  [
    () =>
      h.containsString(
        'a',
        h.defineMatcher('string', 'a', () => true),
      ),
    'options',
  ],
  [() => h.wasCalled(3), 'wasCalledTimes'],
  [() => h.returns(), 'returns(anything())'],
  ...['equalTo', 'hasValue', 'hasKey', 'sameInstance', 'matchesValue'].map((name) => [
    () => h[name](),
    'needs one argument',
  ]),
  [() => h.isSorted((n) => -n), 'sortedBy'],
  [
    () =>
      h.assertThat(
        ['c', 'a'],
        h.sortedBy((a, b) => a.localeCompare(b)),
      ),
    'isSorted',
  ],
  [
    () =>
      h.assertThat(
        [3, 1],
        h.sortedBy((a, b) => (a < b ? -1 : 1)),
      ),
    'isSorted',
  ],
  [
    () =>
      h.assertThat(
        [{ n: 3 }, { n: 1 }],
        h.sortedBy((a, b) => a.n - b.n),
      ),
    'isSorted',
  ],
])('misuse %# is refused, with the fix', (action, fix) => {
  expect(action).toThrow(TypeError);
  expect(action).toThrow(fix);
});

test('FormData is a map', () => {
  expect(
    [h.hasEntry('pin', '1'), h.hasKey('pin'), h.hasValue('2')].map((matcher) => verdictOf(form, matcher)),
  ).toEqual(['match', 'match', 'mismatch']);
});
