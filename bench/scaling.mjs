// How time and memory grow with ten times the input. Each case runs in a process of its own, under a 512 MB heap.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { GCProfiler } from 'node:v8';
import * as h from 'hamcrest-ts';
import { duration, table } from './table.cjs';
import { failure, records, shuffled } from './workloads.cjs';

const numbers = (count) => Array.from({ length: count }, (_, index) => index);
const chain = (depth) => numbers(depth).reduce((next) => ({ next }), null);
const text = (length, middle) =>
  Buffer.from('x'.repeat(length / 2) + middle + 'y'.repeat(length / 2)).toString();
const passes = (actual, matcher) => () => h.assertThat(actual, matcher);
const fails = (actual, matcher) => () => failure(passes(actual, matcher));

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
    const run = refused[name]();
    let message;
    return { ns: nanoseconds(() => (message = run())), message };
  }
  const run = growing[name][1](size);
  const times = numbers(25)
    .map(() => nanoseconds(run))
    .slice(10)
    .sort((one, other) => one - other);
  return { ns: times[7], bytes: peakBytes(run) };
}

function inProcess(name, size = 0) {
  const args = ['--expose-gc', '--max-old-space-size=512', fileURLToPath(import.meta.url), name, size];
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
  return [
    table('Ten times the input', ['From', 'Time', 'Peak heap beyond the inputs'], rows),
    table('Past a limit', ['Input', 'Refused in'], limits),
  ].join('\n');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(JSON.stringify(measureCase(process.argv[2], Number(process.argv[3]))));
}
