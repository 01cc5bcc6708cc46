import { do_not_optimize as keep, measure } from 'mitata';
import { workloads } from './workloads.cjs';

const TURNS = 40;
/** A library that has used this many milliseconds on one workload sits out the turns that are left. */
const ENOUGH = 4000;

/** The nanoseconds of each workload, by library: the least median of short turns, since a busy machine only adds. */
export async function measureSpeed(peers) {
  const results = {};
  for (const { name, per = 1, make } of workloads) {
    const entrants = Object.entries(peers)
      .map(([library, peer]) => ({ library, run: make(peer), least: Infinity, used: 0 }))
      .filter(({ run }) => run);
    for (let turn = 0; turn < TURNS; turn++) {
      for (const entrant of entrants.filter(({ used }) => used < ENOUGH)) {
        const start = performance.now();
        const { p50 } = await measure(() => keep(entrant.run()), { min_samples: 3, min_cpu_time: 3e7 });
        entrant.least = Math.min(entrant.least, p50 / per);
        entrant.used += performance.now() - start;
      }
    }
    results[name] = Object.fromEntries(entrants.map(({ library, least }) => [library, least]));
  }
  return results;
}
