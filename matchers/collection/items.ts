import { phrase } from '../../src/description/phrase';
import { showActual } from '../../src/description/printing/print';
import { CANNOT_JUDGE, MATCH } from '../../src/equality/verdict';
import { type Evaluation, evaluationOf } from '../../src/matcher/judging/evaluate';
import { explainUnjudged } from '../../src/matcher/judging/explain-parts';
import { type Outcome, saying, threwWhenRead, wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import { innerContext, type MatchContext } from '../../src/matcher/protocol';
import { withHint } from '../../src/shared/hints';
import { isIterable, type ItemReader, readerOf } from '../../src/value/items';
import { attempt, isThrown, readItem, readItems } from '../../src/value/read';
import { isStream } from '../../src/value/streams';
import { brandOf } from '../../src/value/type-of';

/** Gives the items of a collection to `judge`. Any other value, and a collection that throws, cannot be judged. */
export function judgeItems(
  actual: unknown,
  judge: (items: Items) => Outcome,
  context?: MatchContext,
): Outcome {
  if (!isIterable(actual)) return notACollection(actual, 'a collection');
  // A built-in collection gives the same items each time, so it need not be kept.
  const shared = context?.readers && mayBeCursor(actual) ? context.readers : undefined;
  const reader = shared?.get(actual) ?? attempt(() => readerOf(actual));
  if (isThrown(reader)) return threwWhenRead(reader.error);
  shared?.set(actual, reader);
  try {
    const outcome = judge(new Items(actual, reader, context));
    return reader.failure ? threwWhenRead(reader.failure.error) : outcome;
  } finally {
    if (!shared) reader.close?.();
  }
}

function mayBeCursor(collection: object): boolean {
  const brand = brandOf(collection);
  return brand === 'Instance' || brand === 'Object';
}

export function notACollection(actual: unknown, wanted: string): Outcome {
  return withHint(wrongType(actual, wanted, 'isArray()'), () =>
    isStream(actual) ? 'its items come over time. Write await streamThat(source, matcher).' : undefined,
  );
}

/** The items of one collection. An iterator is read only as far as is needed. */
export class Items {
  readonly context: MatchContext;

  constructor(
    readonly collection: object,
    private readonly reader: ItemReader,
    context: MatchContext | undefined,
  ) {
    const inner = innerContext(context);
    inner.cache ??= new Map();
    this.context = inner;
  }

  /** The same items, for matchers that run in another context. */
  withContext(context: MatchContext | undefined): Items {
    return new Items(this.collection, this.reader, context);
  }

  /** The items that have been read so far. */
  get seen(): readonly unknown[] {
    return this.reader.list;
  }

  /** Whether there is an item at this index. */
  has(index: number): boolean {
    return this.reader.reach(index);
  }

  /** Keeps the iterator open after the verdict, for an explanation that reads on. */
  keepOpen(): void {
    delete this.reader.close;
  }

  /** Reads all the items, and gives their number. */
  count(): number {
    this.has(Infinity);
    return this.seen.length;
  }

  /** All the items, in a new array. An item whose getter threw is a `Thrown`. */
  all(): unknown[] {
    this.has(Infinity);
    return readItems(this.seen);
  }

  /** A match that can show the items under `not`. An iterator cannot be printed once it has been read. */
  matched(): Outcome {
    return saying(MATCH, () => phrase`was ${showActual(this.seen)}`);
  }

  /** Runs a matcher on the item at an index. Past the last item, it gives nothing. */
  evaluateAt(matcher: Matcher, index: number): Evaluation | undefined {
    return this.has(index)
      ? evaluationOf(matcher, readItem(this.seen, index), index, this.context)
      : undefined;
  }
}

/** The outcome for items that could not be judged, and that could have changed the verdict. */
export function unjudgedItems(results: readonly Evaluation[]): Outcome {
  return { verdict: CANNOT_JUDGE, explain: (report) => explainUnjudged(results, report) };
}
