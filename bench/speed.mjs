import { do_not_optimize as keep, measure } from 'mitata';
import { workloads } from './workloads.cjs';

/** A library that has used this many milliseconds on one workload sits out the turns that are left. */
const ENOUGH = 2500;

/** The nanoseconds of each run, by its name: the least median of short turns, since a busy machine only adds. */
export async function leastTimes(runs, turns) {
  const entrants = Object.entries(runs).map(([name, run]) => ({ name, run, least: Infinity, used: 0 }));
  for (let turn = 0; turn < turns; turn++) {
    for (const entrant of entrants.filter(({ used }) => used < ENOUGH)) {
      const start = performance.now();
      const { p50 } = await measure(() => keep(entrant.run()), { min_samples: 3, min_cpu_time: 3e7 });
      entrant.least = Math.min(entrant.least, p50);
      entrant.used += performance.now() - start;
    }
  }
  return Object.fromEntries(entrants.map(({ name, least }) => [name, least]));
}

/** The nanoseconds of each workload, by library. */
export async function measureSpeed(peers) {
  const results = {};
  for (const { name, per = 1, make } of workloads) {
    const runs = Object.entries(peers).map(([library, peer]) => [library, make(peer)]);
    const times = await leastTimes(Object.fromEntries(runs.filter(([, run]) => run)), 30);
    results[name] = Object.fromEntries(Object.entries(times).map(([library, time]) => [library, time / per]));
  }
  return results;
}
