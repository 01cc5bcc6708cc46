// Notes what each snapshot saw, while `hamcrest-ts update` runs the tests. It changes no verdict.
import { MATCH, MISMATCH } from '../../../src/equality/verdict';
import type { Judge, MatchContext } from '../../../src/matcher/protocol';
import { type AssertionWatch, assertionWatcher } from '../../../src/shared/assertion-watch';
import { type Call, call, falseIfThrows } from '../../../src/shared/call';
import { type EntryPoint, lineOfFrame, setStackLimit, startStackAt } from '../../../src/shared/call-site';
import type { SnapshotRecord } from '../record';
import { changeBetween } from './change';
import { type Fit, findFits, type Sighting, type Trial } from './find-fits';
import { recordFolder, recordWriter } from './record-file';
import { treeOf } from './tree';

// The symbol is registered, so that one assertion may hold snapshots of both builds.
const RECORDER = Symbol.for('hamcrest-ts.snapshot-recorder.v1');

export function recorderIfUpdating(): Recorder | undefined {
  const folder = recordFolder();
  const write = folder === undefined ? undefined : recordWriter(folder);
  return write && ((globalThis as { [RECORDER]?: Recorder })[RECORDER] ??= new Recorder(write));
}

class Recorder {
  readonly #matchedPlaces = new Set<string>();
  /** The assertions that have failed. What a snapshot sees while the failure is explained does not count. */
  readonly #ended = new WeakSet<AssertionWatch>();
  #mismatches = 0;
  /** While an assertion is judged again, this answers for its snapshots. It is not in the context, which a custom matcher may drop. */
  #trial: Trial | undefined;

  constructor(private readonly write: (record: SnapshotRecord) => void) {
    assertionWatcher().startWatch = () => this.#startWatch();
  }

  /** Wraps the judge of a new snapshot. `entry` is the function that the test has called. */
  recording(judge: Judge, given: Sighting['given'], entry: EntryPoint): Judge {
    const place = placeOfCall(entry);
    return (actual, context) => {
      const sighting = { place, given, actual };
      const answer = this.#trial?.answerFor(sighting);
      if (answer !== undefined) return { verdict: answer ? MATCH : MISMATCH, explain: undefined };
      const outcome = judge(actual, context);
      if (context?.watch && this.#ended.has(context.watch)) return outcome;
      this.#trial?.note(place, outcome.verdict === MATCH);
      if (outcome.verdict === MATCH) this.#noteMatch(place);
      else this.#mismatches++;
      return outcome;
    };
  }

  #noteMatch(place: string): void {
    if (this.#matchedPlaces.has(place)) return;
    this.#matchedPlaces.add(place);
    this.write({ place, event: 'matched' });
  }

  #startWatch(): AssertionWatch {
    const mismatchesBefore = this.#mismatches;
    const results = new Map<unknown, Call>();
    let hasFailed = false;
    const watch: AssertionWatch = {
      call(action) {
        const result = (hasFailed ? results.get(action) : undefined) ?? call(action);
        if (!results.has(action)) results.set(action, result);
        return result;
      },
      failed: (judgeAgain) => {
        if (this.#mismatches === mismatchesBefore || this.#trial) return;
        hasFailed = true;
        const fits = findFits((trial) => this.#judgeWith(trial, judgeAgain));
        this.#ended.add(watch);
        for (const [place, fit] of fits) this.write(recordOf(place, fit, { watch }));
      },
    };
    return watch;
  }

  #judgeWith(trial: Trial, judgeAgain: () => boolean): boolean {
    this.#trial = trial;
    // A matcher behind the snapshot may throw. The test shows that error once the snapshot matches.
    const passes = falseIfThrows(judgeAgain);
    this.#trial = undefined;
    return passes;
  }
}

function recordOf(place: string, fit: Fit, context: MatchContext): SnapshotRecord {
  if (typeof fit === 'string') return { place, event: 'blocked', obstacle: fit };
  const { given, actual } = fit;
  try {
    const change =
      given.length > 0 ? (changeBetween(given[0], actual, context) ?? { kind: 'whole' }) : undefined;
    return { place, event: 'differs', value: treeOf(actual), change };
  } catch (error) {
    return { place, event: 'blocked', obstacle: 'unreadable', detail: (error as Error | undefined)?.message };
  }
}

function placeOfCall(entry: EntryPoint): string {
  const limit = setStackLimit(1);
  const place = lineOfFrame(startStackAt(new Error(), entry), 0);
  setStackLimit(limit);
  return place;
}
