// The kinds of value that real tests compare, under each of the three equality matchers and beside every peer.
import { execFileSync } from 'node:child_process';
import * as h from 'hamcrest-ts';
import { leastTimes } from './speed.mjs';
import { duration, table } from './table.cjs';
import { records } from './workloads.cjs';

class User {
  constructor(id, name) {
    this.id = id;
    this.name = name;
    this.active = id % 3 === 0;
  }
}

class Customer extends User {
  get label() {
    return `${this.name} (${this.id})`;
  }
}

class Account {
  #balance;
  constructor(id, balance) {
    this.id = id;
    this.#balance = balance;
  }
  get balance() {
    return this.#balance;
  }
}

/** A list of 1,000. In the changed list, `make` gets another number for the last item, which it puts into the shape's own part. */
const listOf = (make) => (isChanged) =>
  Array.from({ length: 1000 }, (_, id) => make(id, isChanged && id === 999 ? 5000 : id));

export const shapes = {
  'plain records': (isChanged) => records(1000, Number(isChanged)),
  'records with a date': listOf((id, n) => ({
    id,
    name: `user${id}`,
    createdAt: new Date(1.7e12 + n * 1000),
  })),
  'records with a Set and a Map': listOf((id, n) => ({
    id,
    roles: new Set(['reader', 'writer', `team${n}`]),
    scores: new Map([
      ['maths', n],
      ['art', 7],
    ]),
  })),
  instances: listOf((id, n) => new User(id, `user${n}`)),
  'instances with a getter': listOf((id, n) => new Customer(id, `user${n}`)),
  'instances with `#private` state': listOf((id, n) => new Account(id, n)),
  '1 MB of bytes': (isChanged) => Buffer.alloc(2 ** 20, 'bytes').fill(Number(isChanged), 2 ** 20 - 1),
};

const OURS = ['equalTo', 'equivalentTo', 'deepStrictEqualTo'];

function tellsApart(equal, make) {
  try {
    equal(make(false), make(true));
    return false;
  } catch {
    return true;
  }
}

/** For each shape, the nanoseconds of each entrant. One that passes unequal values of a shape is not timed on it. */
async function measureShapes(entrants) {
  const results = {};
  for (const [shape, make] of Object.entries(shapes)) {
    // Some peers take minutes to explain a megabyte, so the last few items show whether they see the difference.
    const sample = (isChanged) => make(isChanged).slice(-20);
    const pair = [make(false), make(false)];
    const runs = Object.entries(entrants).filter(([, equal]) => tellsApart(equal, sample));
    results[shape] = await leastTimes(
      Object.fromEntries(runs.map(([name, equal]) => [name, () => equal(...pair)])),
      12,
    );
  }
  return results;
}

export async function shapesTable(peers) {
  const { 'hamcrest-ts': _ours, ...others } = peers;
  const results = await measureShapes({
    ...Object.fromEntries(
      OURS.map((name) => [`\`${name}\``, (actual, expected) => h.assertThat(actual, h[name](expected))]),
    ),
    ...Object.fromEntries(Object.entries(others).map(([name, { equal }]) => [name, equal])),
  });
  // Vitest's `expect` cannot be loaded beside Jest's, and it changes Chai. So it gets a process of its own.
  const ofVitest = JSON.parse(execFileSync(process.execPath, [import.meta.filename], { encoding: 'utf8' }));
  const columns = Object.keys(shapes).map((shape) => ({ ...results[shape], ...ofVitest[shape] }));
  const rows = Object.keys(columns[0]).map((name) => [
    name,
    ...columns.map((times) => (name in times ? duration(times[name]) : 'blind')),
  ]);
  return table('Equal values of each shape', ['', ...Object.keys(shapes)], rows);
}

if (process.argv[1] === import.meta.filename) {
  const { expect } = await import('vitest');
  const equal = (actual, expected) => expect(actual).toStrictEqual(expected);
  console.log(JSON.stringify(await measureShapes({ "Vitest's expect": equal })));
}
