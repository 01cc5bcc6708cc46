// How time and memory grow with ten times the input. Each case runs in a process of its own, under a 500 MB heap.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { GCProfiler } from 'node:v8';
import * as h from 'hamcrest-ts';
import { hasFileBytes } from 'hamcrest-ts/file';
import { fn } from 'jest-mock';
import { duration, table } from './table.cjs';
import { failure, records, shuffled } from './workloads.cjs';

const numbers = (count) => Array.from({ length: count }, (_, index) => index);
const chain = (depth) => numbers(depth).reduce((next) => ({ next }), null);
const text = (length, middle) =>
  Buffer.from('x'.repeat(length / 2) + middle + 'y'.repeat(length / 2)).toString();
const passes = (actual, matcher) => () => h.assertThat(actual, matcher);
const fails = (actual, matcher) => () => failure(passes(actual, matcher));

const bytes = (length) => Buffer.alloc(length, 'bytes');
const changedAtBothEnds = (length) =>
  bytes(length)
    .fill(1, 0, 1)
    .fill(1, length - 1);

/** One assertion for each of `n` keys, on one collection of them all. */
function lookUps(n, collectionOf, matcherFor) {
  const keys = numbers(n).map((index) => `key${index}`);
  const collection = collectionOf(keys);
  return () => keys.forEach((key, index) => h.assertThat(collection, matcherFor(key, index)));
}

const entriesOf = (keys) => keys.map((key) => [key, 1]);

function spyCalledWith(keys) {
  const spy = fn();
  for (const key of keys) spy(key);
  return spy;
}

function linesOfOrder(count, changed) {
  const order = {};
  return (order.lines = numbers(count).map((sku) => ({ sku, quantity: sku === changed ? 9 : 1, order })));
}

class User {
  kind = 'user';
  #id;
  constructor(id) {
    this.#id = id;
  }
  get id() {
    return this.#id;
  }
}

const users = (count) => shuffled(numbers(count)).map((id) => new User(id));
const literalsFrom = (first, count) =>
  h.equivalentTo(
    numbers(count).map((id) => ({ kind: 'user', id: first + id })),
    { anyOrder: true },
  );

/** The smaller size, and the way to make the work for a size. */
const growing = {
  'records, equal': [10_000, (n) => passes(records(n), h.equalTo(records(n)))],
  'records, any order': [10_000, (n) => passes(shuffled(records(n)), h.hasSameItemsAs(records(n)))],
  'numbers, any order': [10_000, (n) => passes(shuffled(numbers(n)), h.hasSameItemsAs(numbers(n)))],
  'characters, one changed': [100_000, (n) => fails(text(n, 'a'), h.equalTo(text(n, 'b')))],
  'levels of nesting, equal': [10_000, (n) => passes(chain(n), h.equalTo(chain(n)))],
  'numbers, all different': [
    4000,
    (n) =>
      fails(
        numbers(n).map((item) => -1 - item),
        h.equalTo(numbers(n)),
      ),
  ],
  'bytes, strictly equal': [5_000_000, (n) => passes(bytes(n), h.deepStrictEqualTo(bytes(n)))],
  'lines that point back to their order, one changed': [
    1000,
    (n) => fails(linesOfOrder(n, 7), h.hasSameItemsAs(linesOfOrder(n))),
  ],
  'instances with `#id` against literals, any order': [200, (n) => passes(users(n), literalsFrom(0, n))],
  'such instances, one changed': [200, (n) => fails(users(n), literalsFrom(1, n))],
  'keys of an object, each looked up': [
    500,
    (n) => lookUps(n, (keys) => Object.fromEntries(entriesOf(keys)), h.hasKey),
  ],
  'keys of a Map, each looked up': [500, (n) => lookUps(n, (keys) => new Map(entriesOf(keys)), h.hasKey)],
  'items of a Set, each looked up': [
    500,
    (n) =>
      lookUps(
        n,
        (keys) => new Set(keys),
        (key) => h.hasItem(key),
      ),
  ],
  'calls of a spy, each looked up': [
    500,
    (n) => lookUps(n, spyCalledWith, (key, index) => h.wasNthCalledWith(index + 1, key)),
  ],
};

const MOST_BYTES = 256 * 2 ** 20;

function fileOf(content) {
  const folder = mkdtempSync(join(tmpdir(), 'hamcrest-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'bytes'), content);
  return join(folder, 'bytes');
}

/** Each of these runs once. */
const largest = {
  '`deepStrictEqualTo`, equal': () => passes(bytes(MOST_BYTES), h.deepStrictEqualTo(bytes(MOST_BYTES))),
  '`equalTo`, changed at both ends': () => fails(changedAtBothEnds(MOST_BYTES), h.equalTo(bytes(MOST_BYTES))),
  '`hasFileBytes`, changed at both ends': () =>
    fails(fileOf(changedAtBothEnds(MOST_BYTES)), hasFileBytes(bytes(MOST_BYTES))),
  '`hasProperty`, missing': () => fails(bytes(MOST_BYTES), h.hasProperty('size', 1)),
};

class Endless {
  get next() {
    return new Endless();
  }
}

const refused = {
  '200,000 levels of nesting': () => fails(chain(200_000), h.equalTo(chain(200_000))),
  'getters that make new instances': () => fails(new Endless(), h.equalTo(new Endless())),
  'an endless generator': () => () =>
    fails(
      {
        *[Symbol.iterator]() {
          for (;;) yield {};
        },
      },
      h.hasSize(3),
    )(),
  '5,001 matchers in any order': () => fails(numbers(5001), h.hasSameItemsAs(numbers(5001).map(h.lessThan))),
};

/** The heap at its fullest during a run, less what it held before. Garbage not yet collected counts. */
function peakBytes(run) {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  const profiler = new GCProfiler();
  profiler.start();
  run();
  const end = process.memoryUsage().heapUsed;
  return (
    Math.max(end, ...profiler.stop().statistics.map((gc) => gc.beforeGC.heapStatistics.usedHeapSize)) - before
  );
}

function nanoseconds(run) {
  const start = performance.now();
  run();
  return (performance.now() - start) * 1e6;
}

function measureCase(name, size) {
  if (!size) {
    const run = { ...refused, ...largest }[name]();
    let message;
    return { ns: nanoseconds(() => (message = run())), message };
  }
  const run = growing[name][1](size);
  const times = numbers(13)
    .map(() => nanoseconds(run))
    .slice(6)
    .sort((one, other) => one - other);
  return { ns: times[3], bytes: peakBytes(run) };
}

function inProcess(name, size = 0) {
  const args = ['--expose-gc', '--max-old-space-size=500', fileURLToPath(import.meta.url), name, size];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

export function scalingTables() {
  const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
  const rows = Object.entries(growing).map(([name, [size]]) => {
    const [small, large] = [inProcess(name, size), inProcess(name, size * 10)];
    const growth = (key, show) =>
      `${show(small[key])} → ${show(large[key])} (${(large[key] / small[key]).toFixed(1)}×)`;
    return [`${size.toLocaleString('en')} ${name}`, growth('ns', duration), growth('bytes', megabytes)];
  });
  const limits = Object.keys(refused).map((name) => {
    const { ns, message } = inProcess(name);
    if (message.includes('Expected:')) throw new Error(`${name} was not refused.`);
    return [name, duration(ns)];
  });
  const ofMostBytes = Object.keys(largest).map((name) => {
    const { ns, message } = inProcess(name);
    if (message?.includes('Expected:') === false) throw new Error(`${name} was refused.`);
    return [name, duration(ns)];
  });
  return [
    table('Ten times the input', ['From', 'Time', 'Peak heap beyond the inputs'], rows),
    table('256 MB of bytes, in a heap of 500 MB', ['Assertion', 'Time'], ofMostBytes),
    table('Past a limit', ['Input', 'Refused in'], limits),
  ].join('\n');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(JSON.stringify(measureCase(process.argv[2], Number(process.argv[3]))));
}
