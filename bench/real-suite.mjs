import { zodSuite } from '../scripts/suites/zod.mjs';
import { duration, table } from './table.cjs';

const ROUNDS = 2;

function nanosecondsOf(action) {
  const start = performance.now();
  action();
  return (performance.now() - start) * 1e6;
}

/** zod's suite as it is and after the rewrite. The two take turns, so that they share any drift of the machine. */
export function realSuiteTable() {
  const suites = [zodSuite(), zodSuite()];
  suites[1].workspace.rewrite(suites[1].files);
  const rows = Object.entries({ 'Running the tests': 'runTests', '`tsc`': 'compile' }).map(([name, step]) => {
    const rounds = Array.from({ length: ROUNDS }, () => suites.map((suite) => nanosecondsOf(suite[step])));
    const [before, after] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])));
    return [name, duration(before), duration(after), `${(after / before).toFixed(2)}×`];
  });
  for (const { workspace } of suites) workspace.remove();
  return table("zod's test suite", ['', "With Vitest's `expect`", 'Rewritten', 'Ratio'], rows);
}
