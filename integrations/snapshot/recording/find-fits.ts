// Finds the values to write, by judging a failed assertion again with other answers from its snapshots. What the failure blames
// would be the wrong value: the body of an error under `allOf(body, status)`, or just the nearest row under `hasItem`.
import type { Obstacle } from '../record';
import { keyOfValue } from './tree';

/** One value that a snapshot was asked about. */
export interface Sighting {
  readonly place: string;
  /** The arguments of the call of `snapshot`. */
  readonly given: readonly unknown[];
  readonly actual: unknown;
}

/** The answers of the snapshots in one more run of an assertion. */
export interface Trial {
  /** Whether the snapshot accepts the value. If there is no answer, it compares as usual. */
  answerFor(sighting: Sighting): boolean | undefined;
  /** Hears the result of such a comparison. */
  note(place: string, hasMatched: boolean): void;
}

/** The only value that fits a snapshot, or the reason why there is none. */
export type Fit = Sighting | Obstacle;

type Passes = (trial: Trial) => boolean;

/** Trying each value that a snapshot saw takes one run of the assertion, so only the last ones are tried. */
const MAX_CANDIDATES = 20;

/** Gives a fit for the place of each snapshot that the assertion fails on. `passes` runs that assertion. */
export function findFits(passes: Passes): Map<string, Fit> {
  const accepting = new Set<string>();
  // A snapshot is reached only once those before it accept their values.
  for (;;) {
    const { hasPassed, sightings, matched, mismatched } = runAccepting(passes, accepting);
    if (hasPassed) return fitsAmong(passes, accepting, sightings);
    const failing = [...mismatched].filter((place) => !matched.has(place));
    if (failing.length === 0) return obstaclesFor(passes, accepting, [...mismatched]);
    for (const place of failing) accepting.add(place);
  }
}

function runAccepting(
  passes: Passes,
  accepting: ReadonlySet<string>,
): { hasPassed: boolean; sightings: Sighting[]; matched: Set<string>; mismatched: Set<string> } {
  const sightings: Sighting[] = [];
  const [matched, mismatched] = [new Set<string>(), new Set<string>()];
  const hasPassed = passes({
    answerFor: (sighting) => (accepting.has(sighting.place) ? sightings.push(sighting) > 0 : undefined),
    note: (place, hasMatched) => void (hasMatched ? matched : mismatched).add(place),
  });
  return { hasPassed, sightings, matched, mismatched };
}

/** `partly` are the snapshots that matched one value and not another. They are the cause if the assertion passes without them. */
function obstaclesFor(
  passes: Passes,
  accepting: ReadonlySet<string>,
  partly: readonly string[],
): Map<string, Fit> {
  const arePartlyTheCause =
    partly.length > 0 && runAccepting(passes, new Set([...accepting, ...partly])).hasPassed;
  return new Map<string, Fit>([
    ...[...accepting].map((place) => [place, 'other failure'] as const),
    ...(arePartlyTheCause ? partly : []).map((place) => [place, 'none fits all'] as const),
  ]);
}

function fitsAmong(
  passes: Passes,
  accepting: ReadonlySet<string>,
  sightings: readonly Sighting[],
): Map<string, Fit> {
  const keys = new Map<unknown, string>();
  const keyOf = ({ actual }: Sighting): string => {
    if (!keys.has(actual)) keys.set(actual, keyOfValue(actual));
    return keys.get(actual) as string;
  };
  const fits = new Map<string, Fit>();
  /** Whether the assertion passes if one snapshot accepts only some values, and each earlier one only the value that was found for it. */
  const passesIf = (place: string, accepts: (key: string) => boolean): boolean =>
    passes({
      answerFor(sighting) {
        if (sighting.place === place) return accepts(keyOf(sighting));
        const found = fits.get(sighting.place);
        return typeof found === 'object'
          ? keyOf(sighting) === keyOf(found)
          : accepting.has(sighting.place) || undefined;
      },
      note: () => undefined,
    });

  for (const place of accepting) {
    // A search ends at the value that fits, so the last one is the most likely.
    const candidates = sightings
      .filter((sighting) => sighting.place === place)
      .slice(-MAX_CANDIDATES)
      .reverse();
    if (candidates.length === 0) continue;
    const fit = candidates.find((candidate) => passesIf(place, (key) => key === keyOf(candidate)));
    if (!fit) fits.set(place, 'none fits all');
    else fits.set(place, passesIf(place, (key) => key !== keyOf(fit)) ? 'several fit' : fit);
  }
  return fits;
}
