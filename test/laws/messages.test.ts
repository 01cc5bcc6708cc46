import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { assertThat, configure, equalTo, isNull, not } from '../../index';
import { failureListeners, withColors } from '../../src/shared/failure-listeners';
import { brokenRules } from '../support/message-rules';
import { failureOf, verdictOf } from '../support/outcome';
import { VERDICTS } from '../support/property';
import { data, dataPair, value, withMatcher } from './arbitraries';
import { law, testWrongMatchers } from './law';

const failing = (actual, tree) =>
  failureOf(() => assertThat(actual, tree.matches(actual) ? not(tree) : tree));

const limits = fc.record({
  maxDifferences: fc.integer({ min: 1, max: 12 }),
  maxMessageLength: fc.oneof(fc.constant(4000), fc.integer({ min: 80, max: 600 })),
});

law(
  'every failure has both parts, keeps to the limits, is clean, and is the same twice',
  { given: [withMatcher(value), limits], outcomes: VERDICTS, effort: 20 },
  (_h, [actual, tree], settings) => {
    configure(settings);
    const { message, mismatches } = failing(actual, tree);
    expect({
      broken: brokenRules(message, settings.maxMessageLength),
      isCountRight: mismatches.length > 0 && mismatches.length <= settings.maxDifferences,
      message: failing(actual, tree).message,
    }).toEqual({ broken: [], isCountRight: true, message });
    return verdictOf(actual, tree);
  },
);

/** Whether a path leads somewhere. It is followed as far as its first step that is not a key or an index. */
function leadsSomewhere(root, path, mayBeMissing) {
  const steps = [...path.matchAll(/\.([\w$]+)(?![\w$(])|\[(\d+)\]|\["([\w.]*)"\]|\.get\("([\w.]*)"\)/gy)];
  let holder = root;
  return steps.every(([, name, index, quoted, entry], at) => {
    const parts =
      entry !== undefined
        ? Object.fromEntries([...holder].filter(([key]) => typeof key === 'string'))
        : index && holder[Symbol.iterator]
          ? [...holder]
          : Object(holder);
    const key = name ?? index ?? quoted ?? entry;
    holder = parts[key];
    return key in parts || (mayBeMissing && at === steps.length - 1);
  });
}

law(
  'paths lead to real places in the value',
  { given: [withMatcher(data)], outcomes: ['a path', 'no path'], effort: 20 },
  (_h, [actual, tree]) => {
    const { mismatches } = failing(actual, tree);
    const astray = mismatches.filter(
      ({ path, text }) => !leadsSomewhere(actual, path, /was missing|was undefined/.test(text)),
    );
    expect(astray).toEqual([]);
    return mismatches.some(({ path }) => path !== '') ? 'a path' : 'no path';
  },
);

const leaf = fc.oneof(fc.integer(), fc.stringMatching(/^[a-z [\]{},"]{0,200}$/, { size: 'large' }));
const rows = fc.array(fc.dictionary(fc.stringMatching(/^[a-z]{1,8}$/), fc.oneof(leaf, fc.array(leaf))), {
  maxLength: 4,
});
// The layout chooses the white space, and the quote marks with their escapes.
const withoutLayout = (text) => text.replace(/[\s"'\\]/g, '');
const written = (part) =>
  Array.isArray(part)
    ? `[${part.map(written)}]`
    : typeof part === 'object'
      ? `{${Object.entries(part).map(([key, field]) => `${key}:${written(field)}`)}}`
      : JSON.stringify(part);

law(
  'a message that is under the limit leaves nothing out of a value that it shows',
  { given: [rows], outcomes: ['one line', 'several lines'] },
  (_h, actual) => {
    fc.pre(JSON.stringify(actual).length < 2500);
    const { message } = failing(actual, isNull());
    expect(withoutLayout(message)).toContain(withoutLayout(written(actual)));
    return /but: .*\n/.test(message) ? 'several lines' : 'one line';
  },
);

law(
  "an editor's two texts differ, and keep to the limit",
  { given: [dataPair, fc.constantFrom(200, 4000)], outcomes: ['one line', 'several lines'], effort: 10 },
  (h, [actual, expected], maxMessageLength) => {
    configure({ maxMessageLength });
    fc.pre(not(equalTo(expected)).matches(actual));
    const error = failureOf(() => assertThat(actual, h.equalTo(expected)));
    if (error.actual === undefined && maxMessageLength < 4000) return 'no texts';
    expect([
      error.actual === error.expected,
      Math.max(error.actual.length, error.expected.length) > maxMessageLength,
    ]).toEqual([false, false]);
    return error.actual.includes('\n') ? 'several lines' : 'one line';
  },
);

law(
  "one changed field marks one line of an editor's diff",
  { given: [fc.dictionary(fc.constantFrom('a', 'b', 'c'), data)], outcomes: ['alone', 'among others'] },
  (h, rest) => {
    const error = failureOf(() => assertThat({ ...rest, changed: 1 }, h.equalTo({ changed: 2, ...rest })));
    expect(error.actual.replace('changed: 1', 'changed: 2')).toBe(error.expected);
    return Object.keys(rest).length > 0 ? 'among others' : 'alone';
  },
);

const lookAlikes = fc.constantFrom(
  '\t',
  '\\t',
  '\\\t',
  '\\\\t',
  '\\',
  '\r',
  '\\r',
  ' ',
  '\\u0020',
  '\u00a0',
  '\\u00a0',
  'a',
);
const lookAlikeText = fc.array(lookAlikes, { minLength: 1, maxLength: 2 }).map((pieces) => pieces.join(''));
const LONG = 'word '.repeat(60);
/** Each puts a text into a value, and has the pattern for the lines that show the two sides. */
const SETTINGS = {
  'a diff of lines': [(text) => `a\nb${text}\nc`, /^ +[-+] (b.*)$/gm],
  'a long line in a diff': [(text) => `a\n${LONG}${text}${LONG}\nc`, /^ +[-+] (….*)$/gm],
  'a window': [(text) => LONG + text + LONG, /^ +(?:expected|actual): (.*)$/gm],
  'two keys of a Map': [
    (text) => new Map([[LONG + text, 1]]),
    /^ +(\.get\(.*?\)) (?:was missing|<1> was not)/gm,
  ],
  'the end of a window': [(text) => LONG + text, /^ +(?:expected|actual): (.*)$/gm],
};

law(
  'two sides that differ never look the same',
  {
    given: [lookAlikeText, lookAlikeText, fc.constantFrom(...Object.keys(SETTINGS))],
    outcomes: Object.keys(SETTINGS),
    effort: 20,
  },
  (h, one, other, setting) => {
    // A line that ends in CR has CRLF, which is said in words.
    fc.pre(one.replace(/\r$/, '') !== other.replace(/\r$/, ''));
    const [valueWith, pattern] = SETTINGS[setting];
    const error = failureOf(() => assertThat(valueWith(one), h.equalTo(valueWith(other))));
    const sides = Array.from(error.message.matchAll(pattern), ([, side]) => side);
    expect([sides.length, new Set(sides).size, error.actual === error.expected]).toEqual([2, 2, false]);
    return setting;
  },
);

/** Puts each item that a message names at its place. The others keep their order, and fill the places that are left. */
function afterMoves(list, message) {
  const moves = [...message.matchAll(/\[(\d+)] (?:and \[(\d+)] are swapped|belongs at \[(\d+)])/g)].flatMap(
    ([, from, other, to]) =>
      other
        ? [
            [+from, +other],
            [+other, +from],
          ]
        : [[+from, +to]],
  );
  const rest = list.filter((_, index) => !moves.some(([from]) => from === index));
  const sourceOf = (index) => moves.find(([, to]) => to === index)?.[0];
  return list.map((_, index) => (sourceOf(index) === undefined ? rest.shift() : list[sourceOf(index)]));
}

const shuffled = fc
  .array(fc.oneof(fc.nat(9), fc.record({ id: fc.nat(9) }, { noNullPrototype: true })), {
    minLength: 2,
    maxLength: 9,
  })
  .chain((list) => fc.tuple(fc.shuffledSubarray(list, { minLength: list.length }), fc.constant(list)));

law(
  'the moves that a message names turn the one list into the other',
  { given: [shuffled], outcomes: ['swaps', 'moves', 'both'] },
  (h, [actual, expected]) => {
    fc.pre(JSON.stringify(actual) !== JSON.stringify(expected));
    const { message } = failureOf(() => assertThat(actual, h.equalTo(expected)));
    expect([afterMoves(actual, message), /\[(\d)] belongs at \[\1]/.test(message)]).toEqual([
      expected,
      false,
    ]);
    return !message.includes('belongs') ? 'swaps' : message.includes('swapped') ? 'both' : 'moves';
  },
);

/** The message of a failure, and the same in colour. */
function bothForms(actual, tree) {
  let colored;
  failureListeners().set('laws', (error, texts) => (colored = withColors(error.message, texts)));
  const { message } = failing(actual, tree);
  failureListeners().delete('laws');
  return { message, colored };
}

const withEqualTo = dataPair.map(([actual, expected]) => [actual, equalTo(expected)]);

law(
  'a message in colour is the plain message with codes, each of which ends on its line',
  {
    given: [fc.oneof(withMatcher(value), withEqualTo), fc.constantFrom(120, 400, 4000)],
    outcomes: VERDICTS,
    effort: 10,
  },
  (_h, [actual, tree], maxMessageLength) => {
    configure({ maxMessageLength });
    const { message, colored } = bothForms(actual, tree);
    const unclosed = colored
      .split('\n')
      .filter((line) => line.includes('\x1b') && !line.slice(line.lastIndexOf('\x1b')).startsWith('\x1b[0m'));
    expect([colored !== message, stripVTControlCharacters(colored), unclosed]).toEqual([true, message, []]);
    return verdictOf(actual, tree);
  },
);

const hostile = fc
  .array(
    fc.constantFrom(
      '\n',
      '\n',
      '\r\n',
      '\r',
      '\x1b[5m',
      '\x9b5m',
      '- FORGED',
      '+ FORGED',
      '     but: FORGED',
      ' ',
      '"',
      'a'.repeat(30),
    ),
    { maxLength: 12 },
  )
  .map((pieces) => pieces.join(''));
const holders = [
  (text) => text,
  (text) => [1, text],
  (text) => [{ id: text, n: 1 }, { [text]: 2 }],
  (text) => new Map([[text, text]]),
  (text) => new Error(text),
  (text) => Symbol(text),
  (text) => {
    const spy = jest.fn().mockName(text);
    [text, text].forEach((one) => spy(one));
    return spy;
  },
];

/** Each makes a matcher from a text and its holder, and has a holder that the matcher can judge. */
const MATCHERS = {
  equalTo: [(text, hold) => hold(text), holders[2]],
  hasItem: [(text) => text, holders[1]],
  wasCalledWith: [(text) => text, holders.at(-1)],
  containsString: [(text) => text, holders[0]],
};
const texts = fc.oneof(
  fc.tuple(hostile, hostile),
  hostile.map((text) => [text, text]),
);

law(
  'no value puts a code or a false line into a message',
  {
    given: [
      texts,
      fc.option(fc.constantFrom(...holders), { freq: 2 }),
      fc.constantFrom(...Object.keys(MATCHERS)),
    ],
    outcomes: Object.keys(MATCHERS).flatMap((name) => [`${name}: match`, `${name}: mismatch`]),
    effort: 20,
  },
  (h, [one, other], anyHolder, name) => {
    const [argumentFor, ownHolder] = MATCHERS[name];
    const hold = anyHolder ?? ownHolder;
    const [actual, tree] = [hold(one), h[name](argumentFor(other, hold))];
    const { message, colored } = bothForms(actual, tree);
    // A line of a text stands behind a bar, or behind the sign of a diff, which has a column of its own.
    const signs =
      /^( +).*\(- expected, \+ actual\)$/m.exec(message.replace('     but: ', ' '.repeat(10)))?.[1].length +
      2;
    const forged = message
      .split('\n')
      .filter((line) => /^ *([-+]|but:) FORGED/.test(line) && !(line.search(/\S/) >= signs + 2));
    expect([brokenRules(message), colored.includes('\x1b[5m'), forged]).toEqual([[], false, []]);
    const verdict = verdictOf(actual, tree);
    if (hold === ownHolder && one === other) expect(verdict).toBe('match');
    if (hold === ownHolder && !one.includes(other)) expect(verdict).toBe('mismatch');
    return `${name}: ${verdict}`;
  },
);

testWrongMatchers();
