import { Report } from './report';

/** A candidate with so many differences is not near, however many more it has. */
const MAX_NEAR_DIFFERENCES = 24;

/** The candidate whose explanation has least in it, and that distance. The first wins a tie. */
export function nearest<T>(
  candidates: Iterable<T>,
  explain: (candidate: T, report: Report) => void,
): [candidate: T, distance: number] | undefined {
  let best: [T, number] | undefined;
  for (const candidate of candidates) {
    const { distance } = Report.collect(0, (report) => explain(candidate, report), {
      most: MAX_NEAR_DIFFERENCES,
      bound: best?.[1],
    });
    if (!best || distance < best[1]) best = [candidate, distance];
  }
  return best;
}

/** A distance from 0 to 1 for two quantities that are `gap` apart. */
export function gapDistance(gap: number): number {
  const size = Math.log1p(Math.abs(gap));
  return size < Infinity ? 0.5 + size / (2 * size + 2) : 1;
}
