// The values of real libraries. All are built in memory.
import { createSecretKey } from 'node:crypto';
import * as h from '../../index';
import { compare, mismatchOf, verdictOf } from '../support/outcome';

const { TZDate } = requireNatively('@date-fns/tz');
const { LocalDate } = requireNatively('@js-joda/core');
const { signal } = requireNatively('@preact/signals-core');
const Big = requireNatively('big.js');
const BigNumber = requireNatively('bignumber.js');
const BN = requireNatively('bn.js');
const currency = requireNatively('currency.js');
const dayjs = requireNatively('dayjs');
const timezone = requireNatively('dayjs/plugin/timezone');
const utc = requireNatively('dayjs/plugin/utc');
const Decimal = requireNatively('decimal.js');
const effect3 = requireNatively('effect');
const effect4 = requireNatively('effect-4');
const { Window } = requireNatively('happy-dom');
const { DateTime, Duration, Interval } = requireNatively('luxon');
const moment = requireNatively('moment-timezone');
const { Mongoose } = requireNatively('mongoose');
const { err, ok } = requireNatively('neverthrow');
const { Model } = requireNatively('objection');
const { createElement, Fragment, memo } = requireNatively('react');
const { renderToString } = requireNatively('react-dom/server');
const { DataTypes, Sequelize } = requireNatively('sequelize');
const { Sphere, Vector3 } = requireNatively('three/src/Three.Core.js');
const { ref } = requireNatively('vue');
const { z } = requireNatively('zod-3');

dayjs.extend(utc);
dayjs.extend(timezone);
const mongoose = new Mongoose();
const _id = new mongoose.Types.ObjectId();
const schema = {
  name: String,
  tags: [String],
  lines: [{ n: Number, _id: false }],
  ship: { zip: Number },
  scores: { type: Map, of: Number },
  photo: Buffer,
};
const hidingName = { toObject: { transform: (_document, { name: _name, ...rest }) => rest } };
const User = mongoose.model('User', new mongoose.Schema(schema, hidingName));
const user = (fields) => new User({ _id, ...fields });
// It connects only when it is first queried.
const Row = new Sequelize({ dialect: 'postgres' }).define('Row', {
  name: DataTypes.STRING,
  note: DataTypes.STRING,
});
const printed = (value) => new h.StringDescription().appendValue(value).toString();
class Person extends Model {}
const happy = new Window();

function madeInRender(make) {
  let element;
  renderToString(createElement(() => (element = make())));
  return element;
}

const effectCases = (name, { Chunk, Data, Duration, HashMap, HashSet, Option, Redacted }) => ({
  [`${name}: Redacted`]: { make: (n) => Redacted.make(`${n}`), words: 'was Redacted {}' },
  [`${name}: Option`]: { make: (n) => Option.some({ n }), words: '.value.n was <1>' },
  [`${name}: a secret in an Option`]: {
    make: (n) => Option.some(Redacted.make(n)),
    words: '.value was Redacted',
  },
  [`${name}: HashMap`]: {
    make: (n) => HashMap.make(['a', [n]], ['b', []]),
    words: '.get("a")[0] was <1>',
    remake: (n) => HashMap.make(['b', []], ['a', [n]]),
  },
  [`${name}: HashSet`]: {
    make: (n) => HashSet.make([n], ['b']),
    words: 'had no item matching [2]',
    remake: (n) => HashSet.make(['b'], [n]),
  },
  [`${name}: Chunk`]: {
    make: (n) => Chunk.make([0], [n]),
    words: '[1][0] was <1>',
    remake: (n) => Chunk.append(Chunk.of([0]), [n]),
  },
  [`${name}: Duration`]: {
    make: (n) => Duration.millis(n),
    words: 'was <1>',
    remake: (n) => Duration.nanos(BigInt(n * 1e6)),
  },
  [`${name}: an error`]: {
    make: (
      (Failed) => (n) =>
        new Failed({ message: `${n}` })
    )(class extends Data.TaggedError('Failed') {}),
    words: '.message was "1"',
  },
});

/** `words` are from the failure of `make(1)` against `make(2)`. `remake` makes the same value in another way. */
const cases = {
  'a Mongoose document': {
    make: (n) => user({ name: `${n}` }),
    words: '.name was "1", expected "2"',
    remake: (n) => User.hydrate({ _id, name: `${n}` }),
  },
  'a Mongoose subdocument': { make: (n) => user({ lines: [{ n }] }).lines, words: '[0].n was <1>' },
  'a nested path of Mongoose': { make: (n) => user({ ship: { zip: n } }).ship, words: '.zip was <1>' },
  'a Mongoose array': {
    make: (n) => user({ tags: [n] }).tags,
    words: '[0] was "1"',
    remake: (n) => [`${n}`],
  },
  'a Mongoose Map': {
    make: (n) => user({ scores: { a: n } }).scores,
    words: '.get("a") was <1>',
    remake: (n) => new Map([['a', n]]),
  },
  'a Mongoose Buffer': {
    make: (n) => user({ photo: [n] }).photo,
    words: '[0] was <1>',
    remake: (n) => Buffer.from([n]),
  },
  'an ObjectId': { make: (n) => new mongoose.Types.ObjectId(`${n}`.repeat(24)), words: 'was ObjectId("1111' },
  'a Sequelize row': {
    make: (n) => Row.build({ id: 1, name: `${n}` }),
    words: '.name was "1"',
    remake: (n) => Row.build({ id: 1, name: `${n}`, note: null }, { isNewRecord: false }),
  },
  'an unsaved Sequelize row': { make: (n) => Row.build({ name: `${n}` }), words: '.name was "1"' },
  'an Objection model': { make: (n) => Person.fromJson({ id: 1, n }), words: '.n was <1>' },
  'a TZDate': {
    make: (n) => new TZDate(0, ['', 'Asia/Tokyo', 'America/New_York'][n]),
    words: '.timeZone was "Asia/Tokyo"',
  },
  'a moment': {
    make: (n) => moment.utc('2024-03-01').add(n, 'day'),
    words: 'was Moment("2024-03-02T00:00:00.000+00:00',
    remake: (n) => moment.utc(`2024-03-0${n + 1}`),
  },
  "a moment's offset": { make: (n) => moment.utc(0).utcOffset(n * 60), words: '+01:00' },
  "a moment's zone": {
    make: (n) => moment.tz(0, ['', 'Europe/Paris', 'Europe/Oslo'][n]),
    words: 'Europe/Paris',
  },
  "a moment's duration": {
    make: (n) => moment.duration(n * 60, 'seconds'),
    words: 'was <60000>',
    remake: (n) => moment.duration(n, 'minutes'),
  },
  'Day.js': {
    make: (n) => dayjs.utc('2024-03-01').add(n, 'day'),
    words: 'was Dayjs("2024-03-02',
    remake: (n) => dayjs(Date.UTC(2024, 2, n + 1)).utc(),
  },
  "Luxon's DateTime": {
    make: (n) => DateTime.utc(2024, 3, 1).plus({ days: n }),
    words: 'was DateTime("2024-03-02',
    remake: (n) => DateTime.utc(2024, 3, n + 1),
  },
  "Luxon's Duration": {
    make: (n) => Duration.fromObject({ days: n }),
    words: 'was Duration("P1D")',
    remake: (n) => Duration.fromObject({ days: n, hours: 0 }),
  },
  "Luxon's Interval": {
    make: (n) => Interval.after(DateTime.utc(2024), n),
    words: 'was Interval("[2024-01-01T00:00:00.000Z – 2024-01-01T00:00:00.001Z)")',
  },
  'js-joda': { make: (n) => LocalDate.of(2024, 3, n), words: 'was LocalDate("2024-03-01")' },
  'bignumber.js': {
    make: (n) => new BigNumber(`0.${n}`),
    words: 'was BigNumber("0.1")',
    remake: (n) => new BigNumber(n).div(10),
  },
  'big.js': { make: (n) => new Big(n), words: 'was Big("1")', remake: (n) => new Big(n * 2).div(2) },
  'bn.js': { make: (n) => new BN(n), words: 'was BN("1")', remake: (n) => new BN(n).shln(64).ishrn(64) },
  'decimal.js': {
    make: (n) => new Decimal(n * 1000),
    words: 'was Decimal("1000")',
    remake: (n) => new (Decimal.clone({ toExpPos: 1, precision: 5 }))(n * 1000),
  },
  'a Vue ref': {
    make: (n) => ref({ n }),
    words: '.value.n was <1>',
    remake: (n) => Object.assign(ref(0), { value: { n } }),
  },
  'a Preact signal': {
    make: (n) => signal(n),
    words: '.value was <1>',
    remake: (n) => Object.assign(signal(0), { value: n }),
  },
  "a moment's locale": { make: (n) => moment.utc(0).locale(['', 'fr', 'de'][n]), words: '+00:00 fr' },
  "Day.js's zone": {
    make: (n) => dayjs(0).tz(['', 'Europe/Paris', 'Europe/Oslo'][n]),
    words: 'Europe/Paris',
  },
  "Day.js's offset": { make: (n) => dayjs.utc(0).utcOffset(n * 60), words: 'offset 60' },
  "Luxon's zone": {
    make: (n) => DateTime.fromMillis(0, { zone: ['', 'Europe/Paris', 'Europe/Berlin'][n] }),
    words: 'iana Europe/Paris',
  },
  'a secret key': {
    make: (n) => createSecretKey(Buffer.from([n])),
    words: 'its equals method says that they differ',
  },
  'currency.js': {
    make: (n) => currency(n),
    words: '.value was <1>',
    remake: (n) => currency(n * 2).divide(2),
  },
  'a three.js Sphere': { make: (n) => new Sphere(new Vector3(), n), words: 'radius: 1' },
  'a React element': {
    make: (n) => createElement('p', { id: 'a' }, createElement('b', { key: 'k' }, n)),
    words: '.props.children.props.children was <1>',
    remake: (n) => madeInRender(() => createElement('p', { id: 'a' }, createElement('b', { key: 'k' }, n))),
  },
  "a React element's key": { make: (n) => createElement('p', { key: n }), words: '.key was "1"' },
  'a Zod 3 error': {
    make: (n) => z.string().min(n).safeParse('').error,
    words: '.issues[0].minimum was <1>',
  },
  'a field in happy-dom': {
    make: (n) => Object.assign(happy.document.createElement('input'), { value: n }),
    words: '.value was "1"',
  },
  'a List of Effect 3': { make: (n) => effect3.List.make([0], [n]), words: '[1][0] was <1>' },
  ...effectCases('Effect 3', effect3),
  ...effectCases('Effect 4', effect4),
};

describe.each(Object.entries(cases))('%s', (_name, { make, words, remake = make }) => {
  test.each([h.equalTo, h.equivalentTo])('is compared and paired by its data under %p', (matcherOf) => {
    for (const [one, other] of [
      [make, make],
      [make, remake],
      [remake, make],
    ]) {
      expect([1, 2].map((n) => verdictOf(one(1), matcherOf(other(n))))).toEqual(['match', 'mismatch']);
      expect(verdictOf(new Set([one(1), one(2)]), matcherOf(new Set([other(2), other(1)])))).toBe('match');
      expect([2, 1].map((n) => h.hasUniqueItems().matches([one(1), other(n)]))).toEqual([true, false]);
    }
  });

  test('says how two differ', () => {
    expect(mismatchOf(make(1), h.equalTo(make(2)))).toContain(words);
  });
});

test.each([
  (radius) => new Sphere(new Vector3(), radius),
  effect3.Option.some,
  (n) => createElement('p', { n }),
  (name) => Row.build({ name }),
  ref,
])('a matcher may stand inside value %#', (make) => {
  expect([0, 1].map((n) => compare(make(n), make(h.greaterThan(0))))).toEqual(['mismatch', 'match']);
});

function Greeting() {}
const Labelled = Object.assign(() => null, { displayName: 'Label' });

test.each([
  [`User { name: "Ann", tags: [], _id: ObjectId("${_id}"), lines: [] }`, user({ name: 'Ann' })],
  ['<a href={"/"} children={"Home"} />', createElement('a', { href: '/' }, 'Home')],
  ['<Greeting key={"k"} name={"Ann"} />', createElement(Greeting, { key: 'k', name: 'Ann' })],
  ['<Label />', createElement(Labelled)],
  ['<react.fragment />', createElement(Fragment)],
  ['<Component />', createElement(memo(Greeting))],
  ['Some { value: 1 }', effect3.Option.some(1)],
  ['Signal { value: 1 }', signal(1)],
  ['Moment("Invalid date en")', moment.invalid().locale('en')],
  ['Dayjs("Invalid Date offset NaN en")', dayjs('never')],
])('a value prints as %s', (text, value) => {
  expect(printed(value)).toBe(text);
});

test('a Temporal duration and a Zod 3 error print briefly', () => {
  const { Temporal } = requireNatively('temporal-polyfill');
  expect(printed(Temporal.Duration.from({ hours: 1 }))).toBe('Duration("PT1H")');
  expect(printed(z.string().safeParse(1).error)).toMatch(/^ZodError\(".*Expected string.*"\)$/);
});

test('a local moment differs from one with a fixed offset, even if the offsets agree', () => {
  expect(compare(moment(0), moment(0).utcOffset(moment(0).utcOffset()))).toBe('mismatch');
});

test("a Mongoose document is compared without its schema's getters and virtuals", () => {
  const shown = { toObject: { getters: true, virtuals: true } };
  const cardSchema = new mongoose.Schema({ digits: { type: String, get: () => '****' } }, shown);
  cardSchema.virtual('luck').get(Math.random);
  const Card = mongoose.model('Card', cardSchema);
  const card = (digits) => new Card({ _id, digits });
  expect([compare(card('1'), card('1')), compare(card('1'), card('2'))]).toEqual(['match', 'mismatch']);
});

test('a plain object is not taken for a React element because of a symbol with a like name', () => {
  for (const mark of [Symbol.for('react.element.draft'), Symbol.for('preact.element'), Symbol(), 'text']) {
    expect(compare({ $$typeof: mark, n: 1 }, { $$typeof: mark, n: 2 })).toBe('mismatch');
  }
});

test("happy-dom's FormData and Headers are maps", () => {
  const form = new happy.FormData();
  form.append('a', '1');
  const maps = [form, new happy.Headers({ A: '1' })];
  expect(maps.map((map) => verdictOf(map, h.hasEntry('a', '1')))).toEqual(['match', 'match']);
});

test.each([
  { verdict: 'mismatch', actual: new Decimal(500), expected: new Decimal(-500), options: { tolerance: 2 } },
  {
    verdict: 'mismatch',
    actual: new Decimal('1234567.7654321'),
    expected: new Decimal('7654321.1234567'),
    options: { anyOrder: true },
  },
  { verdict: 'mismatch', actual: err(undefined), expected: ok(undefined) },
  { verdict: 'match', actual: ok([1]), expected: ok([1]) },
  { verdict: 'match', actual: ref(undefined), expected: ref(undefined) },
  {
    verdict: 'match',
    actual: new Vector3(0.1 + 0.2),
    expected: new Vector3(0.3),
    options: { tolerance: 1e-9 },
  },
  { verdict: 'match', actual: new Vector3(1, 2, 3), expected: { x: 1, y: 2, z: 3 } },
  { verdict: 'match', actual: new (class extends Vector3 {})(1), expected: new Vector3(1) },
  {
    verdict: 'match',
    actual: Row.build({ id: 1, name: 'a' }),
    expected: { id: 1, name: 'a' },
    options: { ignoring: ['note', 'createdAt', 'updatedAt'] },
  },
  { verdict: 'mismatch', actual: moment.utc(0), expected: dayjs.utc(0) },
  { verdict: 'mismatch', actual: effect3.Option.none(), expected: {} },
  { verdict: 'mismatch', actual: DateTime.invalid('bad'), expected: DateTime.invalid('bad') },
])('by data, case $# is a $verdict', ({ verdict, actual, expected, options }) => {
  expect(verdictOf(actual, h.equivalentTo(expected, options))).toBe(verdict);
});

describe.each(['temporal-polyfill', '@js-temporal/polyfill'])('%s, by data', (polyfill) => {
  const { Duration: Length, Instant, PlainDate } = requireNatively(polyfill).Temporal;
  const day = () => PlainDate.from('2020-01-01');

  test.each([
    { verdict: 'mismatch', actual: Length.from({ hours: 1 }), expected: Length.from({ days: 5 }) },
    { verdict: 'match', actual: Length.from({ hours: 1 }), expected: Length.from({ hours: 1 }) },
    { verdict: 'match', actual: day(), expected: day() },
    { verdict: 'mismatch', actual: day(), expected: Instant.fromEpochMilliseconds(0) },
    { verdict: 'unjudged', actual: day(), expected: {} },
    { verdict: 'unjudged', actual: {}, expected: day() },
    { verdict: 'match', actual: day(), expected: { year: 2020 } },
  ])('case $# is a $verdict', ({ verdict, actual, expected }) => {
    const inSet = (value) => new Set([value, 'other']);
    expect(verdictOf(actual, h.equivalentTo(expected))).toBe(verdict);
    expect(verdictOf(inSet(actual), h.equivalentTo(inSet(expected)))).toBe(verdict);
  });
});

test('two like errors of axios are equal', () => {
  const { AxiosError } = requireNatively('axios');
  const one = new AxiosError('Timed out', 'ETIMEDOUT');
  expect(compare(one, new AxiosError('Timed out', 'ETIMEDOUT'))).toBe('match');
});

test.each(
  [
    ['toISOWeekDate'],
    ['shiftTo', 'reconfigure'],
    ['abutsStart'],
    ['creationData', 'isSame'],
    ['$utils', 'isSame'],
    ['prec', 'cmp', 'toExponential'],
    ['iaddn', 'toTwos'],
    ['equalsOneOf', 'getDataValue'],
    ['formErrors', 'flatten', 'isEmpty'],
    ['negated', 'total', 'blank'],
    ['brand', 'peek'],
    ['toStringTag'],
    ['equals', 'export'],
  ].map((methods) => ({ methods })),
)("a user's class with the methods $methods is not taken for a library's", ({ methods }) => {
  class Mine {
    constructor(public n) {}
  }
  for (const method of methods) Mine.prototype[method] = () => 'mine';
  expect(compare(new Mine(1), new Mine(1))).toBe('match');
  expect(mismatchOf(new Mine(1), h.equalTo(new Mine(2)))).toBe('.n was <1>, expected <2>');
  expect(mismatchOf(new Mine(1), h.isNull())).toBe('was Mine { n: 1 }');
});
