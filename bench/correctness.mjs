import { equalPairs, unequalPairs } from '../test/support/equality-cases.cjs';
import { table } from './table.cjs';

function accepts(equal, actual, expected) {
  try {
    equal(actual, expected);
    return true;
  } catch {
    return false;
  }
}

/** Scores each library's deep equality on the pairs that our own tests use. */
export function correctnessTable(peers) {
  const score = (cases, right) =>
    `${Object.values(cases).filter((make) => right(...make())).length} of ${Object.keys(cases).length}`;
  // Some peers would take hours over forty doublings.
  const finite = Object.fromEntries(Object.entries(equalPairs).filter(([name]) => !name.includes('doubled')));
  const rows = Object.entries(peers).map(([library, { equal }]) => [
    library,
    score(unequalPairs, (one, other) => !accepts(equal, one, other) && !accepts(equal, other, one)),
    score(finite, (one, other) => accepts(equal, one, other)),
  ]);
  return table('Equality cases', ['', 'Unequal pairs told apart', 'Equal pairs accepted'], rows);
}
