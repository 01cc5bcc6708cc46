import { addedFields, allAddedFields, failedIndexes } from '../../value/added-fields';
import {
  type Contents,
  type Entries,
  type Fields,
  keepingOrder,
  type OnePrimitive,
  type Opaque,
  type Sequence,
  type SetItems,
  type Substitute,
} from '../../value/contents';
import { liveState } from '../../value/form-state';
import { contentsOf } from '../../value/handlers';
import { lookUp } from '../../value/probe';
import { hasOwn, isArray, MISSING, read, readItems } from '../../value/read';
import { brandOf } from '../../value/type-of';
import { countIdenticalItems } from '../../value/typed-arrays';
import type { ComparisonContext } from '../context';
import { hiddenDifference, type Leaf, mismatchOf } from '../difference';
import { anyOrderParts } from '../pairing/any-order-parts';
import { entryParts } from '../pairing/entry-parts';
import {
  FieldParts,
  itemAt,
  listedParts,
  NO_PARTS,
  type Part,
  type Parts,
  SequenceParts,
  withDerivedParts,
} from '../parts';
import { type EqualitySettings, isPlainlyEqual } from '../settings';
import { MATCH } from '../verdict';

/** Rule 2, for two built-ins of one type: compares their contents, and the fields that were added to them. */
export function compareBuiltIns(actual: object, expected: object, context: ComparisonContext): Parts | Leaf {
  const { settings } = context;
  const fields = addedFieldParts(actual, expected, settings);
  if (fields.length === 0) return compareContents(actual, expected, context);
  if (contentsOf(expected).shape !== 'primitive') {
    const collections = { actual: bareCopyOf(actual, settings), expected: bareCopyOf(expected, settings) };
    return listedParts([collections, ...fields]);
  }
  const result = compareContents(actual, expected, context);
  return result === NO_PARTS ? listedParts(fields) : result;
}

function addedFieldParts(actual: object, expected: object, settings: EqualitySettings): Part[] {
  const expectedKeys = settings.isStrict ? strictKeysOf(expected) : addedFields(expected);
  const actualKeys = settings.isStrict ? strictKeysOf(actual) : isArray(actual) ? failedIndexes(actual) : [];
  const unexpectedKeys = actualKeys.filter(
    (key) => !expectedKeys.includes(key) && !(settings.isByData && read(actual, key) === undefined),
  );
  return [
    ...expectedKeys.map((key) => ({ step: key, actual: lookUp(actual, key), expected: read(expected, key) })),
    ...unexpectedKeys.map((key) => ({
      step: key,
      actual: read(actual, key),
      // The keys of a long expected array are not listed, but it may have this key too.
      expected: hasOwn(expected, key) ? read(expected, key) : MISSING,
    })),
  ];
}

function strictKeysOf(value: object): readonly PropertyKey[] {
  return brandOf(value) === 'RegExp' ? ['lastIndex', ...allAddedFields(value)] : allAddedFields(value);
}

/** A collection without its added fields. */
function bareCopyOf(collection: object, settings: EqualitySettings): unknown {
  const contents = contentsOf(collection) as Sequence | SetItems | Entries;
  if (contents.shape === 'set') return new Set(contents.items);
  if (contents.shape === 'map') return new Map(contents.entries);
  const { items, allowsAnyOrder } = contents;
  const copy = Array.from({ length: items.length }, (_, index) => itemAt(items, index, settings));
  return allowsAnyOrder ? copy : keepingOrder(copy);
}

function compareContents(actual: object, expected: object, context: ComparisonContext): Parts | Leaf {
  const { settings, scope } = context;
  const found = contentsOf(actual);
  const wanted = contentsOf(expected) as Exclude<Contents, Substitute>;
  const ignoresAllItems = scope.pathsAhead?.next()?.isIgnored;
  // The two objects are of one type, so their contents have the same shape.
  switch (wanted.shape) {
    case 'primitive':
      return isPlainlyEqual((found as OnePrimitive).value, wanted.value, settings)
        ? NO_PARTS
        : mismatchOf(actual, expected);
    case 'sequence':
      return ignoresAllItems ? NO_PARTS : sequenceParts(found as Sequence, wanted, context);
    case 'set':
      return ignoresAllItems
        ? NO_PARTS
        : anyOrderParts([...(found as SetItems).items], [...wanted.items], context, scope.pathsAhead?.next());
    case 'map':
      return ignoresAllItems ? NO_PARTS : mapParts(found as Entries, wanted, context);
    case 'fields':
      return new FieldParts(actual, expected, settings, wanted.keys, (found as Fields).keys);
    case 'node':
      return compareNodes(actual as Node, expected as Node);
    case 'opaque':
      return compareOpaque(actual, expected, found as Opaque, wanted, context);
  }
}

function sequenceParts(actual: Sequence, expected: Sequence, context: ComparisonContext): Parts {
  const { pathsAhead } = context.scope;
  if (expected.allowsAnyOrder && pathsAhead?.isAnyOrder) {
    return anyOrderParts(readItems(actual.items), readItems(expected.items), context, pathsAhead.next());
  }
  if (isArray(expected.items)) return new SequenceParts(actual.items, expected.items, context.settings);
  const start = countIdenticalItems(actual.items, expected.items);
  if (start === actual.items.length && start === expected.items.length) return NO_PARTS;
  return new SequenceParts(actual.items, expected.items, context.settings, start);
}

function mapParts(actual: Entries, expected: Entries, context: ComparisonContext): Parts {
  if (!expected.isOrdered) return entryParts(actual.entries, expected.entries, context);
  const keysOf = ({ entries }: Entries): unknown[] =>
    [...entries.keys()].filter((key) => !context.scope.pathsAhead?.next(key)?.isIgnored);
  const unordered = listedParts([{ actual: new Map(actual.entries), expected: new Map(expected.entries) }]);
  return withDerivedParts(unordered, [
    { step: () => '.keys()', actual: keysOf(actual), expected: keysOf(expected) },
  ]);
}

function compareNodes(actual: Node, expected: Node): Parts | Leaf {
  if (!actual.isEqualNode(expected)) return mismatchOf(actual, expected);
  // Nodes with the same markup have the same controls, in the same order.
  const wanted = liveState(expected);
  return listedParts(
    liveState(actual).map(([path, value], index) => ({
      step: () => path,
      actual: value,
      expected: wanted[index][1],
    })),
  );
}

function compareOpaque(
  actual: object,
  expected: object,
  found: Opaque,
  wanted: Opaque,
  context: ComparisonContext,
): Parts | Leaf {
  const parts = wanted.keys.map((key) => ({
    step: key,
    actual: read(actual, key),
    expected: read(expected, key),
  }));
  const differs = (part: Part): boolean =>
    context.trial(part.actual, part.expected, context.scope.pathsAhead?.next(part.step), true) !== MATCH;
  if (parts.some(differs)) return listedParts(parts);
  if (found.rest === 'empty' && wanted.rest === 'empty') return NO_PARTS;
  return wanted.rest === 'different'
    ? mismatchOf(actual, expected, 'hiddenState')
    : hiddenDifference(actual, expected);
}
