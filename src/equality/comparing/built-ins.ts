import { addedFields } from '../../value/added-fields';
import { liveState } from '../../value/form-state';
import { ARRAY, type Kind } from '../../value/kinds';
import { lookUp, read, readItems } from '../../value/read';
import type { Type } from '../../value/type-of';
import { type Leaf, type Parts, type Referee, type Scope, unlike } from '../difference';
import { apartByKey } from '../lenient/named-entries';
import type { Place } from '../lenient/place';
import { entryParts, memberParts } from '../pairing/unordered';
import { identical, listedParts, type Pair, samePrimitive, SequenceParts } from '../parts';
import { CANNOT_JUDGE, MATCH, MISMATCH } from '../verdict';

/** Two built-ins of one kind: their content, and any fields that were added to the expected one. */
export function openBuiltIns(
  actual: object,
  expected: object,
  type: Type,
  { place }: Scope,
  referee: Referee,
): Parts | Leaf | undefined {
  const { kind } = type;
  const fields = addedFields(expected, type).map((key): Pair => [
    key,
    lookUp(actual, key),
    read(expected, key),
  ]);
  if (fields.length === 0) return openContent(actual, expected, kind, place, referee);
  if (kind.content) return openContent(actual, expected, kind, place, referee) ?? listedParts(fields);
  return listedParts([[undefined, bareCopy(actual, kind), bareCopy(expected, kind)], ...fields]);
}

function openContent(
  actual: object,
  expected: object,
  kind: Kind,
  place: Place | undefined,
  referee: Referee,
): Parts | Leaf | undefined {
  const inner = place?.next();
  if (inner?.isIgnored && (kind.items ?? kind.members ?? kind.entries)) return undefined;
  if (kind === ARRAY && place?.isAnyOrder) {
    return memberParts(
      bareCopy(actual, kind) as unknown[],
      bareCopy(expected, kind) as unknown[],
      referee,
      inner,
    );
  }
  if (kind.items) {
    const [ones, others] = [kind.items(actual), kind.items(expected)];
    // Bytes have no getters to read twice, and there may be millions.
    return kind !== ARRAY && identical(ones, others) ? undefined : new SequenceParts(ones, others);
  }
  if (kind.entries) {
    const [ones, others] = [kind.entries(actual), kind.entries(expected)];
    return (place && apartByKey(ones, others, place)) ?? entryParts(ones, others, referee, inner);
  }
  if (kind.members) {
    return memberParts([...kind.members(actual)], [...kind.members(expected)], referee, inner);
  }
  if (kind.content) {
    return samePrimitive(kind.content(actual), kind.content(expected)) ? undefined : unlike(actual, expected);
  }
  if (kind.equals) {
    return kind.equals(actual, expected)
      ? liveParts(actual as Node, expected as Node)
      : unlike(actual, expected);
  }
  if (kind.summary) {
    const pairs = kind.summary.map((key): Pair => [key, read(actual, key), read(expected, key)]);
    const differs = pairs.some(
      ([key, one, other]) => referee.trial(one, other, true, place?.next(key)) !== MATCH,
    );
    if (differs) return listedParts(pairs);
    if (kind.isBlank?.(actual) && kind.isBlank(expected)) return undefined;
  }
  return {
    verdict: kind.hidden === 'different' ? MISMATCH : CANNOT_JUDGE,
    actual,
    expected,
    cause: 'hidden',
  };
}

/** Nodes with the same markup have the same controls, in the same order. */
function liveParts(actual: Node, expected: Node): Parts {
  const wanted = liveState(expected);
  return listedParts(liveState(actual).map(([path, value], index) => [() => path, value, wanted[index][1]]));
}

function bareCopy(collection: object, kind: Kind): unknown {
  const items = kind.items?.(collection);
  if (items) return readItems(items);
  return kind.members ? new Set(kind.members(collection)) : new Map(kind.entries?.(collection));
}
