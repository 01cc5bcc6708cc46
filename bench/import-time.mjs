import { execFileSync } from 'node:child_process';
import { median } from './table.cjs';

const PACKAGES = {
  'hamcrest-ts': 'hamcrest-ts',
  hamjest: 'hamjest',
  earl: 'earl',
  Chai: 'chai',
  "Jest's expect": 'expect',
};
const ROUNDS = 31;

function once(name) {
  const code = `const start = performance.now(); await import('${name}'); console.log((performance.now() - start) * 1e6);`;
  return Number(
    execFileSync(process.execPath, ['--input-type=module', '--eval', code], { cwd: import.meta.dirname }),
  );
}

/** The median nanoseconds that a fresh process takes to import each library. They take turns, to share any drift. */
export function measureImport() {
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(PACKAGES).map(once));
  const timeOf = (index) => median(rounds.map((round) => round[index]));
  return Object.fromEntries(Object.keys(PACKAGES).map((library, index) => [library, timeOf(index)]));
}
