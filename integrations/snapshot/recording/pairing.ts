// Decides which expected item goes with which actual item, so that an insertion does not shift the matchers and comments after it.
import { diffArrays } from 'diff';
import { Matching } from '../../../src/equality/pairing/matching';
import { MATCH, MISMATCH } from '../../../src/equality/verdict';
import type { Pair } from '../record';

/** Both take the index of an expected item, and that of an actual item. */
export interface Likeness {
  matches(from: number, to: number): boolean;
  /** From 0 to 1, for two items that do not match. */
  similarity(from: number, to: number): number;
}

/** Above these numbers, items are paired by their positions. Weighing every pair would take seconds. */
const MAX_EDITS = 500;
const MAX_WEIGHED_PAIRS = 40_000;

const range = (start: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => start + index);

export function pairInOrder(fromCount: number, toCount: number, likeness: Likeness): Pair[] {
  const [froms, tos] = [range(0, fromCount), range(0, toCount)];
  const runs = diffArrays(froms, tos, {
    comparator: (from, to) => likeness.matches(from, to),
    maxEditLength: MAX_EDITS,
  });
  if (!runs) return byPosition(froms, tos);
  const pairs: Pair[] = [];
  let [from, to, removed, added] = [0, 0, 0, 0];
  const closeGap = (): void => {
    for (const pair of pairSimilar(range(from, removed), range(to, added), likeness)) pairs.push(pair);
    [from, to, removed, added] = [from + removed, to + added, 0, 0];
  };
  for (const run of runs) {
    if (run.removed) removed += run.count;
    else if (run.added) added += run.count;
    else {
      closeGap();
      for (let left = run.count; left > 0; left--) pairs.push({ from: from++, to: to++ });
    }
  }
  closeGap();
  return pairs;
}

/** Pairs items that do not match, and keeps their order. It makes as many pairs as it can, and the most similar ones. */
function pairSimilar(froms: readonly number[], tos: readonly number[], likeness: Likeness): Pair[] {
  if (froms.length === tos.length && froms.length < 2) return byPosition(froms, tos);
  if (froms.length * tos.length > MAX_WEIGHED_PAIRS) return byPosition(froms, tos);
  // `best[one][other]` is the highest score that the items from those two positions on can reach.
  const best = Array.from({ length: froms.length + 1 }, () => new Float64Array(tos.length + 1));
  const ifPaired = best.map((row) => row.slice());
  for (let one = froms.length - 1; one >= 0; one--) {
    for (let other = tos.length - 1; other >= 0; other--) {
      ifPaired[one][other] = best[one + 1][other + 1] + likeness.similarity(froms[one], tos[other]) + 0.01;
      best[one][other] = Math.max(ifPaired[one][other], best[one + 1][other], best[one][other + 1]);
    }
  }
  const pairs: Pair[] = [];
  let [one, other] = [0, 0];
  while (one < froms.length && other < tos.length) {
    if (best[one][other] === ifPaired[one][other]) pairs.push({ from: froms[one++], to: tos[other++] });
    else {
      pairs.push(best[one][other] === best[one + 1][other] ? { from: froms[one++] } : { to: tos[other++] });
    }
  }
  return [...pairs, ...byPosition(froms.slice(one), tos.slice(other))];
}

function byPosition(froms: readonly number[], tos: readonly number[]): Pair[] {
  return range(0, Math.max(froms.length, tos.length)).map((index) => ({
    from: froms.at(index),
    to: tos.at(index),
  }));
}

/** For a Set or a Map. The expected items keep their order, and new items come last. */
export function pairInAnyOrder(fromCount: number, toCount: number, likeness: Likeness): Pair[] {
  const matching = new Matching(toCount, fromCount, (to, from) =>
    likeness.matches(from, to) ? MATCH : MISMATCH,
  );
  matching.extend(range(0, toCount), range(0, fromCount), MATCH);
  const unpaired = (partners: Int32Array): number[] =>
    [...partners.keys()].filter((index) => partners[index] < 0);
  const [froms, tos] = [unpaired(matching.ofExpected), unpaired(matching.ofActual)];
  const candidates =
    froms.length * tos.length > MAX_WEIGHED_PAIRS
      ? froms.slice(0, tos.length).map((from, index) => ({ from, to: tos[index], score: 0 }))
      : froms.flatMap((from) => tos.map((to) => ({ from, to, score: likeness.similarity(from, to) })));
  for (const { from, to } of candidates.sort((one, other) => other.score - one.score)) {
    if (matching.ofExpected[from] < 0 && matching.ofActual[to] < 0) matching.join(to, from);
  }
  return [
    ...Array.from(matching.ofExpected, (to, from) => (to < 0 ? { from } : { from, to })),
    ...unpaired(matching.ofActual).map((to) => ({ to })),
  ];
}
