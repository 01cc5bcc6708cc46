import { print } from '../../src/description/print';
import type { Report } from '../../src/description/report';
import { plural } from '../../src/description/text';
import { ValueIndex } from '../../src/equality/pairing/value-index';
import { CANNOT_JUDGE, MATCH, MISMATCH, type Verdict } from '../../src/equality/verdict';
import { equal, equalInAnyOrder, PLAIN_ARGUMENT } from '../../src/matcher/equal-values';
import { check, evaluate, type Evaluation } from '../../src/matcher/judging/evaluate';
import { explainAllMatched, explainNearest, explainUnjudged } from '../../src/matcher/judging/explain-parts';
import { every, everyPart, some } from '../../src/matcher/judging/kleene';
import { type Outcome, saying, threwWhenRead, wrongType } from '../../src/matcher/judging/outcome';
import type { Matcher } from '../../src/matcher/matcher';
import type { MatchContext } from '../../src/matcher/protocol';
import { isIterable, type ItemReader, readerOf } from '../../src/value/items';
import { peek } from '../../src/value/probe';
import { attempt, isArray, isThrown, readItem, readItems } from '../../src/value/read';
import { brandOf } from '../../src/value/type-of';

/** Up to this many expected items are quicker to search for than to index. */
const FEW_ITEMS = 8;
/** For how many missing items the nearest item is shown. Each search is a pass over the collection. */
const MAX_NEAREST_SEARCHES = 2;

/** Gives the items of a collection to `judge`. Any other value, and a collection that throws, cannot be judged. */
export function judgeItems(
  actual: unknown,
  judge: (items: Items) => Outcome,
  context?: MatchContext,
): Outcome {
  if (!isIterable(actual)) return wrongType(actual, 'a collection', 'isArray()');
  const reader = attempt(() => readerOf(actual));
  if (isThrown(reader)) return threwWhenRead(reader.error);
  const outcome = judge(new Items(actual, reader, context));
  return reader.failure ? threwWhenRead(reader.failure.error) : outcome;
}

/** The items of one collection, and the ways to match them. An iterator is read only as far as is needed. */
export class Items {
  readonly #context: MatchContext;

  constructor(
    private readonly collection: object,
    private readonly reader: ItemReader,
    context: MatchContext | undefined,
  ) {
    this.#context = context?.cache ? context : { calls: context?.calls, cache: new Map() };
  }

  /** The items that have been read so far. */
  get seen(): readonly unknown[] {
    return this.reader.list;
  }

  /** Whether there is an item at this index. */
  has(index: number): boolean {
    return this.reader.reach(index);
  }

  /** All the items, in a new array. An item whose getter threw is a `Thrown`. */
  all(): unknown[] {
    this.has(Infinity);
    return readItems(this.seen);
  }

  /** A match that can show the items under `not`. An iterator cannot be printed once it has been read. */
  matched(): Outcome {
    return saying(MATCH, () => `was ${print(this.seen)}`);
  }

  every(matcher: Matcher): Outcome {
    return every(
      (index) => this.#check(matcher, index),
      (report) => report.found(() => `was ${print(this.seen)}, in which every item matched`),
      // An iterator may be endless, so an explanation does not read any further.
      () => (brandOf(this.collection) === 'Iterator' ? this.seen.length : Infinity),
    );
  }

  some(matcher: Matcher): Outcome {
    return some(
      (index) => this.#check(matcher, index),
      (failed, report) => explainNearest(failed, report, () => this.#lack(matcher, report)),
    );
  }

  /** Matches if there is an item for each expected value. `matchers` has the matcher for each of those. */
  includeEach(expected: readonly unknown[], matchers: readonly Matcher[]): Outcome {
    const { collection } = this;
    const isFinite = isArray(collection) || typeof peek(collection, 'size') === 'number';
    const find = isFinite && expected.length > FEW_ITEMS ? this.#finder() : undefined;
    return everyPart(collection, matchers.length, (index) => {
      const matcher = matchers[index];
      return { matcher, actual: collection, outcome: find?.(expected[index], matcher) ?? this.some(matcher) };
    });
  }

  /** Matches the items from `start` on, one for each matcher. */
  matchFrom(start: number, matchers: readonly Matcher[]): Outcome {
    if (start < 0 || !this.has(start + matchers.length - 1)) {
      return saying(
        MISMATCH,
        () => `was ${print(this.seen)}, which has only ${plural(this.seen.length, 'item')}`,
      );
    }
    return everyPart(
      this.seen,
      matchers.length,
      (index) => this.#check(matchers[index], start + index) as Evaluation,
    );
  }

  /** Pairs the items one to one with the expected values and matchers. */
  equal(expected: readonly unknown[], order: 'in order' | 'in any order'): Outcome {
    const outcome =
      order === 'in order'
        ? equal(this.all(), expected, PLAIN_ARGUMENT, this.#context)
        : equalInAnyOrder(this.all(), expected, this.#context);
    return outcome.verdict === MATCH ? this.matched() : outcome;
  }

  /** Takes the earliest item that matches each matcher in turn. */
  includeInOrder(matchers: readonly Matcher[]): Outcome {
    const matched: Evaluation[] = [];
    // The same search, in which an item that cannot be judged counts as a match.
    const possible: Evaluation[] = [];
    let skipped: Evaluation[] = [];
    for (let index = 0; matched.length < matchers.length && this.has(index); index++) {
      const checkAgainst = (position: number): Evaluation =>
        this.#check(matchers[position], index) as Evaluation;
      const result = checkAgainst(matched.length);
      if (possible.length < matchers.length) {
        const ahead = possible.length === matched.length ? result : checkAgainst(possible.length);
        if (ahead.outcome.verdict !== MISMATCH) possible.push(ahead);
      }
      if (result.outcome.verdict === MATCH) {
        matched.push(result);
        skipped = [];
      } else skipped.push(result);
    }
    if (matched.length === matchers.length) {
      return { verdict: MATCH, explain: (report) => explainAllMatched(this.seen, matched, report) };
    }
    if (possible.length === matchers.length) return unjudged(possible);
    const after = matched.length > 0 ? ` after [${String(matched.at(-1)?.step)}]` : '';
    const lack = (): string =>
      `had no item matching ${print(matchers[matched.length])}${after} in ${print(this.seen)}`;
    return { verdict: MISMATCH, explain: (report) => explainNearest(skipped, report, lack) };
  }

  /** Counts the items that match, and gives that number to the matcher `count`. */
  count(matcher: Matcher, count: Matcher): Outcome {
    const indexes: number[] = [];
    const doubtful: Evaluation[] = [];
    for (let index = 0; this.has(index); index++) {
      const result = this.#check(matcher, index) as Evaluation;
      if (result.outcome.verdict === MATCH) indexes.push(index);
      if (result.outcome.verdict === CANNOT_JUDGE) doubtful.push(result);
    }
    const verdictWith = (more: number): Verdict => evaluate(count, indexes.length + more).verdict;
    const verdict = verdictWith(0);
    // Items that cannot be judged matter only if counting them would change the verdict.
    if (doubtful.some((_, index) => verdictWith(index + 1) !== verdict)) return unjudged(doubtful);
    return saying(verdict, () => {
      const where = indexes.length > 0 ? `, at ${print(indexes)},` : '';
      return `had ${plural(indexes.length, 'such item')}${where} in ${print(this.seen)}`;
    });
  }

  #check(matcher: Matcher, index: number): Evaluation | undefined {
    return this.has(index) ? check(matcher, readItem(this.seen, index), index, this.#context) : undefined;
  }

  /** Gives a search that looks for an expected value only among the items that it could equal. */
  #finder(): (expected: unknown, matcher: Matcher) => Outcome {
    const index = new ValueIndex(this.all(), PLAIN_ARGUMENT);
    let searchesLeft = MAX_NEAREST_SEARCHES;
    return (expected, matcher) => {
      const candidateAt = index.candidatesFor(expected);
      return some(
        (turn) => {
          const candidate = candidateAt(turn);
          return candidate === undefined ? undefined : this.#check(matcher, candidate);
        },
        (_failed, report) => {
          if (report.hasRoom && searchesLeft-- > 0) this.some(matcher).explain?.(report);
          else report.add(() => this.#lack(matcher, report));
        },
      );
    };
  }

  #lack(matcher: Matcher, report: Report): string {
    return `had no ${report.place.nested ? `item matching ${print(matcher)}` : 'such item'} in ${print(this.seen)}`;
  }
}

function unjudged(results: readonly Evaluation[]): Outcome {
  return { verdict: CANNOT_JUDGE, explain: (report) => explainUnjudged(results, report) };
}
