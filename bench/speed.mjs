import { do_not_optimize as keep, measure } from 'mitata';
import { workloads } from './workloads.cjs';

/** The median nanoseconds of each workload, by library. */
export async function measureSpeed(peers) {
  const results = {};
  for (const { name, per = 1, make } of workloads) {
    results[name] = {};
    for (const [library, peer] of Object.entries(peers)) {
      const run = make(peer);
      if (!run) continue;
      const { p50 } = await measure(() => keep(run()), { min_samples: 5, min_cpu_time: 1e9 });
      results[name][library] = p50 / per;
    }
  }
  return results;
}
