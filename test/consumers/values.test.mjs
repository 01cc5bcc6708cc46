// The values of real libraries, most of them too heavy for `npm test`. All are built in memory.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TZDate } from '@date-fns/tz';
import { LocalDate } from '@js-joda/core';
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import BN from 'bn.js';
import currency from 'currency.js';
import dayjs from 'dayjs';
import utc from 'dayjs/plugin/utc.js';
import * as effect3 from 'effect';
import * as effect4 from 'effect-4';
import * as h from 'hamcrest-ts';
import { Window } from 'happy-dom';
import { DateTime, Duration, Interval } from 'luxon';
import moment from 'moment-timezone';
import mongoose from 'mongoose';
import { Model } from 'objection';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { DataTypes, Sequelize } from 'sequelize';
import { Sphere, Vector3 } from 'three';
import { z } from 'zod-3';

dayjs.extend(utc);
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
class Person extends Model {}
const happy = new Window();

function madeInRender(make) {
  let element;
  renderToString(createElement(() => (element = make())));
  return element;
}

const effectCases = (name, { Data, Duration, HashMap, Option, Redacted }) => ({
  [`${name}: Redacted`]: [(n) => Redacted.make(`${n}`), 'was Redacted {}'],
  [`${name}: Option`]: [(n) => Option.some({ n }), '.value.n was <1>'],
  [`${name}: a secret in an Option`]: [(n) => Option.some(Redacted.make(n)), '.value was Redacted'],
  [`${name}: HashMap`]: [
    (n) => HashMap.make(['a', [n]], ['b', []]),
    '.get("a")[0] was <1>',
    (n) => HashMap.make(['b', []], ['a', [n]]),
  ],
  [`${name}: Duration`]: [(n) => Duration.millis(n), 'was <1>', (n) => Duration.nanos(BigInt(n * 1e6))],
  [`${name}: an error`]: [
    (
      (Failed) => (n) =>
        new Failed({ message: `${n}` })
    )(class extends Data.TaggedError('Failed') {}),
    '.message was "1"',
  ],
});

/** The way to make a value, words from the failure of 1 against 2, and any other way to make the same value. */
const cases = {
  'a Mongoose document': [
    (n) => user({ name: `${n}` }),
    '.name was "1", expected "2"',
    (n) => User.hydrate({ _id, name: `${n}` }),
  ],
  'a Mongoose subdocument': [(n) => user({ lines: [{ n }] }).lines, '[0].n was <1>'],
  'a nested path of Mongoose': [(n) => user({ ship: { zip: n } }).ship, '.zip was <1>'],
  'a Mongoose array': [(n) => user({ tags: [n] }).tags, '[0] was "1"', (n) => [`${n}`]],
  'a Mongoose Map': [
    (n) => user({ scores: { a: n } }).scores,
    '.get("a") was <1>',
    (n) => new Map([['a', n]]),
  ],
  'a Mongoose Buffer': [(n) => user({ photo: [n] }).photo, '[0] was <1>', (n) => Buffer.from([n])],
  'an ObjectId': [(n) => new mongoose.Types.ObjectId(`${n}`.repeat(24)), 'was ObjectId("1111'],
  'a Sequelize row': [
    (n) => Row.build({ id: 1, name: `${n}` }),
    '.name was "1"',
    (n) => Row.build({ id: 1, name: `${n}`, note: null }, { isNewRecord: false }),
  ],
  'an unsaved Sequelize row': [(n) => Row.build({ name: `${n}` }), '.name was "1"'],
  'an Objection model': [(n) => Person.fromJson({ id: 1, n }), '.n was <1>'],
  'a TZDate': [(n) => new TZDate(0, ['', 'Asia/Tokyo', 'America/New_York'][n]), '.timeZone was "Asia/Tokyo"'],
  'a moment': [
    (n) => moment.utc('2024-03-01').add(n, 'day'),
    'was Moment("2024-03-02T00:00:00.000+00:00',
    (n) => moment.utc(`2024-03-0${n + 1}`),
  ],
  "a moment's offset": [(n) => moment.utc(0).utcOffset(n * 60), '+01:00'],
  "a moment's zone": [(n) => moment.tz(0, ['', 'Europe/Paris', 'Europe/Oslo'][n]), 'Europe/Paris'],
  "a moment's duration": [
    (n) => moment.duration(n * 60, 'seconds'),
    'was <60000>',
    (n) => moment.duration(n, 'minutes'),
  ],
  'Day.js': [
    (n) => dayjs.utc('2024-03-01').add(n, 'day'),
    'was Dayjs("2024-03-02',
    (n) => dayjs(Date.UTC(2024, 2, n + 1)).utc(),
  ],
  "Luxon's DateTime": [
    (n) => DateTime.utc(2024, 3, 1).plus({ days: n }),
    'was DateTime("2024-03-02',
    (n) => DateTime.utc(2024, 3, n + 1),
  ],
  "Luxon's Duration": [(n) => Duration.fromObject({ days: n }), 'was Duration("P1D")'],
  "Luxon's Interval": [(n) => Interval.after(DateTime.utc(2024), n), 'was Interval('],
  'js-joda': [(n) => LocalDate.of(2024, 3, n), 'was LocalDate("2024-03-01")'],
  'bignumber.js': [(n) => new BigNumber(`0.${n}`), 'was BigNumber("0.1")', (n) => new BigNumber(n).div(10)],
  'big.js': [(n) => new Big(n), 'was Big("1")', (n) => new Big(n * 2).div(2)],
  'bn.js': [(n) => new BN(n), 'was BN("1")', (n) => new BN(n).shln(64).ishrn(64)],
  'currency.js': [(n) => currency(n), '.value was <1>', (n) => currency(n * 2).divide(2)],
  'a three.js Sphere': [(n) => new Sphere(new Vector3(), n), 'radius: 1'],
  'a React element': [
    (n) => createElement('p', { id: 'a' }, createElement('b', { key: 'k' }, n)),
    '.props.children.props.children was <1>',
    (n) => madeInRender(() => createElement('p', { id: 'a' }, createElement('b', { key: 'k' }, n))),
  ],
  "a React element's key": [(n) => createElement('p', { key: n }), '.key was "1"'],
  'a Zod 3 error': [(n) => z.string().min(n).safeParse('').error, '.issues[0].minimum was <1>'],
  'a field in happy-dom': [
    (n) => Object.assign(happy.document.createElement('input'), { value: n }),
    '.value was "1"',
  ],
  ...effectCases('Effect 3', effect3),
  ...effectCases('Effect 4', effect4),
};

for (const [name, [make, words, remake = make]] of Object.entries(cases)) {
  test(name, () => {
    for (const [one, other] of [
      [make, make],
      [make, remake],
      [remake, make],
    ]) {
      h.assertThat(one(1), h.equalTo(other(1)));
      h.assertThat(one(1), h.not(h.equalTo(other(2))));
      h.assertThat([one(1), one(2)], h.hasSameItemsAs([other(2), other(1)]));
      assert.equal(h.hasUniqueItems().matches([one(1), one(2)]), true);
      assert.equal(h.hasUniqueItems().matches([one(1), other(1)]), false);
    }
    assert.throws(
      () => h.assertThat(make(1), h.equalTo(make(2))),
      ({ message }) => (assert.ok(message.split('but: ')[1].includes(words), message), true),
    );
  });
}

test('a matcher may stand inside one', () => {
  const sphere = (radius) => new Sphere(new Vector3(), radius);
  for (const make of [
    sphere,
    effect3.Option.some,
    (n) => createElement('p', { n }),
    (name) => Row.build({ name }),
  ]) {
    assert.deepEqual(
      [0, 1].map((n) => h.equalTo(make(h.greaterThan(0))).matches(make(n))),
      [false, true],
    );
  }
});

test('each prints as its data', () => {
  const printed = (value) => new h.StringDescription().appendValue(value).toString();
  assert.equal(
    printed(user({ name: 'Ann' })),
    `User { name: "Ann", tags: [], _id: ObjectId("${_id}"), lines: [] }`,
  );
  assert.equal(printed(createElement('a', { href: '/' }, 'Home')), '<a href={"/"} children={"Home"} />');
  assert.equal(printed(effect3.Option.some(1)), 'Some { value: 1 }');
});

test("happy-dom's FormData and Headers are maps", () => {
  const form = new happy.FormData();
  form.append('a', '1');
  for (const map of [form, new happy.Headers({ A: '1' })]) assert.ok(h.hasEntry('a', '1').matches(map));
});
