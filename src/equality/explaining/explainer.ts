import type { Report } from '../../description/findings/report';
import type { Phrase } from '../../description/phrase';
import type { Difference } from '../difference';
import type { Comparison } from '../walking/comparison';

/** A difference to explain next, and where. */
export type Visit = readonly [difference: Difference, report: Report, missing?: () => Phrase | undefined];

/** What explaining one kind of container needs of the explanation as a whole. */
export interface Explainer {
  readonly comparison: Comparison;
  /** How often two items at different indexes were compared in vain, to align two lists. */
  failedShifts: number;
  /** How many more lists may be tried in another order. Each try reads the whole of both lists. */
  pairingsLeft: number;
  /** Explains these, and all under them. */
  run(visits: Iterable<Visit>): void;
  /** Whether to look for a nearest item here. Each search explains its candidates, so only a few are made. */
  maySearch(report: Report): boolean;
}
