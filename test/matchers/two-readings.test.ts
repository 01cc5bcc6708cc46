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

test.each(TWO_READINGS)('two readings that disagree cannot be judged: %#', (actual, matcher, fix) => {
  expect(verdictOf(actual, matcher)).toBe('unjudged');
  expect(messageOf(actual, matcher)).toMatch(fix);
  expect(messageOf(actual, h.not(matcher))).toMatch(fix);
});

test('noneOf names itself in the hint', () => {
  expect(messageOf('admin', h.noneOf(['admin', 'root']))).toBe(`
Expected: not (["admin", "root"])
     but: would match the items of ["admin", "root"], but not the list as one
          Hint: a list was passed as one item: write noneOf(...list), or equalTo(list) to mean the list.`);
});

const [f, g] = [() => 1, () => 2];

test.each([
  [[{ id: 1 }, 'text', 3], h.not(h.hasItem(h.hasProperty('error')))],
  ['/a/', h.not(h.equalTo(/a/))],
  [{ a: 'a' }, h.not(h.hasProperty('a', h.equalTo(/a/)))],
  [['a', 'b'], h.not(h.hasItem(h.equalTo(['a', 'b'])))],
  [[f], h.not(h.hasItem(g))],
  [['a', /b/], h.not(h.hasItem(/c/))],
  [['b', /b/], h.hasItem(/b/)],
  [[[1], [2]], h.not(h.hasItem([3]))],
  [[[1, 2, 3]], h.not(h.hasItem([h.anything(), h.anything()]))],
  [{ a: { b: 1 } }, h.not(h.hasPropertyAtPath(['a.b']))],
  [{ a: { b: 1 } }, h.not(h.hasKey(h.equalTo('a.b')))],
  [{ a: { b: 1 } }, h.not(h.hasProperty('a.b', 2))],
  [new Map([['pin', 1]]), h.not(h.hasPropertyAtPath(['pin']))],
  [new Headers({ 'X-Id': '1' }), h.not(h.hasKey(h.not('x-id')))],
])('the literal reading stands if it is clear, or if both readings agree: %#', (actual, matcher) => {
  expect(() => h.assertThat(actual, matcher)).not.toThrow();
});

test('a list of allowed headers is not taken for a search for capitals', () => {
  const others = h.hasKey(h.describedAs('An Other', h.not(h.inArray(['x-id']))));
  expect(h.not(others).matches(new Headers({ 'X-Id': '1' }))).toBe(true);
});
