import { equivalentTo } from 'hamcrest-ts';
import { MATCH } from '../../../src/equality/verdict';
import { type Internals, type Judge, JUDGE, type MatchContext } from '../../../src/matcher/protocol';
import { readGetter } from '../../../src/value/members';
import { hasOwn } from '../../../src/value/read';
import { typeOf } from '../../../src/value/type-of';
import type { Change, KeyChange, ListChange } from '../record';
import { type Likeness, pairInAnyOrder, pairInOrder } from './pairing';
import { type FieldParts, type ListParts, partsOf } from './parts';

const WHOLE: Change = { kind: 'whole' };

/** A value that the user gave by a variable may have a cycle. */
const MAX_LEVELS = 500;

/** Finds the smallest parts of `expected` that do not match. It gives nothing if the two values match. */
export function changeBetween(expected: unknown, actual: unknown, context: MatchContext): Change | undefined {
  return new ChangeSearch(context).between(expected, actual, 0);
}

class ChangeSearch {
  readonly #judges = new Map<unknown, Judge>();

  constructor(private readonly context: MatchContext) {}

  between(expected: unknown, actual: unknown, level: number): Change | undefined {
    if (this.#matches(expected, actual)) return undefined;
    const [wanted, found] = [partsOf(expected), partsOf(actual)];
    if (!wanted || wanted.type !== found?.type || level > MAX_LEVELS) return WHOLE;
    if ('items' in wanted) return this.#ofItems(wanted, found as ListParts, level);
    return this.#ofFields(wanted, found as FieldParts, expected as object, actual as object, level);
  }

  #matches(expected: unknown, actual: unknown): boolean {
    let judge = this.#judges.get(expected);
    if (!judge) this.#judges.set(expected, (judge = (equivalentTo(expected) as Internals)[JUDGE] as Judge));
    return judge(actual, this.context).verdict === MATCH;
  }

  #ofFields(wanted: FieldParts, found: FieldParts, expected: object, actual: object, level: number): Change {
    if (wanted.className !== found.className) return WHOLE;
    // An instance answers for a key with any of its getters, even with one that is not written.
    const actualAt = (key: string): unknown =>
      found.fields.has(key) || !typeOf(actual).getters.includes(key)
        ? found.fields.get(key)
        : readGetter(actual, key);
    const keys = [...new Set([...wanted.fields.keys(), ...found.fields.keys()])].flatMap(
      (key): KeyChange[] => {
        if (!wanted.fields.has(key)) return [[key, hasOwn(expected, key) ? WHOLE : 'added']];
        const change = this.between(wanted.fields.get(key), actualAt(key), level + 1);
        return change ? [[key, found.fields.has(key) ? change : 'removed']] : [];
      },
    );
    return keys.length > 0 ? { kind: 'fields', keys } : WHOLE;
  }

  #ofItems({ type, items: expected }: ListParts, { items: actual }: ListParts, level: number): ListChange {
    const likeness: Likeness = {
      matches: (from, to) => this.#matches(expected[from], actual[to]),
      similarity: (from, to) => this.#similarity(expected[from], actual[to]),
    };
    const pairs = (type === 'array' ? pairInOrder : pairInAnyOrder)(expected.length, actual.length, likeness);
    return {
      kind: 'items',
      length: expected.length,
      pairs: pairs.map(({ from, to }) =>
        from === undefined || to === undefined
          ? { from, to }
          : { from, to, change: this.between(expected[from], actual[to], level + 1) },
      ),
    };
  }

  /** The share of the parts that match, from 0 to 1. The first part counts twice, because it is often an id or a key. */
  #similarity(expected: unknown, actual: unknown): number {
    const [wanted, found] = [expected, actual].map(partsOf);
    if (!wanted || wanted.type !== found?.type) return 0;
    const [wantedParts, foundParts] = [wanted, found].map((parts): ReadonlyMap<unknown, unknown> =>
      'items' in parts ? new Map(parts.items.entries()) : parts.fields,
    );
    const answers = Array.from(wantedParts, ([key, part]) => this.#matches(part, foundParts.get(key)));
    return (answers.filter(Boolean).length + Number(answers.at(0) ?? false)) / (answers.length + 2);
  }
}
