import type { Step } from '../../description/findings/path';
import type { LazyPhrase } from '../../description/phrase';
import type { Matcher } from '../matcher';
import type { MatchContext } from '../protocol';
import { evaluationOf } from './evaluate';
import { explainNearest } from './explain-parts';
import { some } from './kleene';
import type { Outcome } from './outcome';

/** Matches if any of `count` parts does. A failure starts with `lack`, and then shows the part that came nearest. */
export function findMatch(
  matcher: Matcher,
  count: number,
  partAt: (index: number) => readonly [part: unknown, step: Step],
  lack: LazyPhrase,
  context?: MatchContext,
): Outcome {
  return some(
    (index) => (index < count ? evaluationOf(matcher, ...partAt(index), context) : undefined),
    (failed, report) => explainNearest(failed, report, lack),
  );
}
