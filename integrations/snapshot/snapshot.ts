import { anything, defineMatcher, equivalentTo, type Matcher } from 'hamcrest-ts';
import { MATCH } from '../../src/equality/verdict';
import type { Outcome } from '../../src/matcher/judging/outcome';
import { type Internals, type Judge, JUDGE, Trait, TRAITS } from '../../src/matcher/protocol';
import { factory } from '../../src/shared/factory';
import { recorderIfUpdating } from './recording/recorder';

// It is started at import, so that it watches every assertion, and gets the file system before a test can mock it.
const recorder = /* @__PURE__ */ recorderIfUpdating();

/**
 * Matches as `equivalentTo` does, and has its argument written for you. Start with `snapshot()`, and run
 * `npx hamcrest-ts update`, which puts the actual value between the brackets. The argument is ordinary code, in which you may
 * replace any part with a matcher. A snapshot with no argument cannot judge anything, so it never passes.
 *
 * @param expected - The value that the command wrote. An explicit `undefined` is a value.
 * @example
 * ```ts
 * const user = { id: 'u81', name: 'Ann' };
 * assertThat(user, snapshot({ id: isString(), name: 'Ann' }));
 * assertThat(user, snapshot()); // fails: was { id: "u81", name: "Ann" }
 * ```
 */
export const snapshot: (expected?: unknown) => Matcher = factory(
  {
    name: 'snapshot',
    optional: ['expected'],
    ifTooMany: 'It takes no options. Put a matcher in the place of a part that may vary.',
  },
  (...given: [expected?: unknown]): Matcher => {
    const isEmpty = given.length === 0;
    const matcher = (isEmpty ? emptySnapshot() : equivalentTo(given[0])) as Matcher & Internals;
    const compare = matcher[JUDGE] as Judge;
    const judge: Judge = (actual, context) => withCommand(compare(actual, context), isEmpty);
    matcher[JUDGE] = recorder ? recorder.recording(judge, given, snapshot) : judge;
    // An empty snapshot may stand only where it can stand once it has been written.
    matcher[TRAITS] = Trait.SaysWhole;
    return matcher;
  },
);

function emptySnapshot(): Matcher {
  return defineMatcher(anything(), 'a snapshot that has no value yet', (actual, check) =>
    check.cannotJudge((description) => description.appendText('was ').appendValue(actual)),
  );
}

function withCommand(outcome: Outcome, isEmpty: boolean): Outcome {
  if (outcome.verdict === MATCH) return outcome;
  const hint = `${isEmpty ? 'to write the value into the snapshot' : 'if the change is intended'}, run npx hamcrest-ts update`;
  return {
    verdict: outcome.verdict,
    explain(report) {
      outcome.explain?.(report);
      // The report of a released copy has no place for it.
      (report as Partial<typeof report>).closingHint?.(hint);
    },
  };
}
