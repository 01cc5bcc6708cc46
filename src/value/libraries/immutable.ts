import { keepingOrder } from '../contents';
import type { ClassHandler } from '../handler';
import { MAX_ITEMS, tooManyItems } from '../items';

interface ImmutableCollection extends Iterable<unknown> {
  size?: number;
  take(count: number): Iterable<unknown>;
  toObject(): object;
}

const marks = (...names: string[]): string[] => names.map((name) => `@@__IMMUTABLE_${name}__@@`);

/** A Seq may not know its size, and may have no end. */
function itemsIn(collection: ImmutableCollection): unknown[] {
  if (Number.isFinite(collection.size)) return [...collection];
  const items = [...collection.take(MAX_ITEMS + 1)];
  if (items.length > MAX_ITEMS) throw tooManyItems();
  return items;
}

function toMap(collection: ImmutableCollection): Map<unknown, unknown> {
  return new Map(itemsIn(collection) as [unknown, unknown][]);
}

/** Immutable's own `equals` compares plain objects inside a collection by identity. */
export const immutableCollections: readonly ClassHandler<ImmutableCollection>[] = [
  { members: marks('RECORD'), data: (record) => record.toObject() },
  { members: marks('KEYED', 'ORDERED'), data: (map) => keepingOrder(toMap(map)) },
  { members: marks('KEYED'), data: toMap },
  // The fields of an endless Range or Repeat say what it is.
  { members: marks('ORDERED'), data: (list) => (list.size === Infinity ? { ...list } : itemsIn(list)) },
  { members: marks('ITERABLE'), data: (set) => new Set(itemsIn(set)) },
];
