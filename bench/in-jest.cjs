// Run by `index.mjs` as a Jest test. mitata is ESM only, so this has a plain loop of its own.
const { writeFileSync } = require('node:fs');
const { peersFrom } = require('./peers.cjs');
const { workloads } = require('./workloads.cjs');

function median(run) {
  const times = [];
  for (const end = performance.now() + 1000; performance.now() < end || times.length < 3;) {
    const start = performance.now();
    run();
    times.push((performance.now() - start) * 1e6);
  }
  return times.sort((one, other) => one - other)[times.length >> 1];
}

test('measures each library inside the sandbox', () => {
  const {
    Chai: _esmOnly,
    earl: _alsoEsmOnly,
    ...peers
  } = peersFrom({
    ours: require('hamcrest-ts'),
    hamjest: require('hamjest'),
    fastEquals: require('fast-equals'),
    expect,
  });
  const results = {};
  for (const { name, per = 1, make } of workloads) {
    const runs = Object.entries(peers).map(([library, peer]) => [library, make(peer)]);
    results[name] = Object.fromEntries(
      runs.filter(([, run]) => run).map(([library, run]) => [library, median(run) / per]),
    );
  }
  expect(Object.keys(results)).toHaveLength(workloads.length);
  writeFileSync(process.env.BENCH_RESULTS, JSON.stringify(results));
});
