import { equivalentTo, isMatcher } from 'hamcrest-ts';
import { gettersOfHiddenState } from '../../../src/equality/hidden-state';
import { failedIndexes } from '../../../src/value/added-fields';
import { substituteOf } from '../../../src/value/children';
import { isForeignMatcher } from '../../../src/value/foreign-matchers';
import { handlersOf } from '../../../src/value/handlers';
import { isIterable } from '../../../src/value/items';
import { readGetter } from '../../../src/value/members';
import { hasOwn, isThrown, ownKeys, read, readItems } from '../../../src/value/read';
import { brandOf, typeOf } from '../../../src/value/type-of';

/** What is one level inside a value whose code has parts. */
export type Parts = ListParts | FieldParts;

export interface ListParts {
  readonly type: 'array' | 'set' | 'map';
  readonly items: readonly unknown[];
}

export interface FieldParts {
  readonly type: 'object' | 'error';
  readonly className?: string;
  /** A key that holds `undefined` is the same as a missing key, and is left out. */
  readonly fields: ReadonlyMap<string, unknown>;
}

const ERROR_CLASSES = {
  Error,
  AggregateError,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
};

/** The parts of a collection, an object or an error. There are none if code with those parts would not match the value. */
export function partsOf(value: unknown): Parts | undefined {
  if (isThrown(value) || isMatcher(value) || isForeignMatcher(value)) return undefined;
  switch (brandOf(value)) {
    case 'Array':
      return failedIndexes(value as unknown[]).length > 0
        ? undefined
        : { type: 'array', items: readItems(value as unknown[]) };
    case 'Set':
      return { type: 'set', items: [...(value as Set<unknown>)] };
    case 'Map':
      return { type: 'map', items: [...(value as Map<unknown, unknown>)] };
    case 'Object':
    case 'Instance':
      return objectParts(value as object);
    case 'Error':
      return errorParts(value as Error);
    default:
      return undefined;
  }
}

/** An instance is the data that equality sees: its fields, and the getters that show its private state. */
function objectParts(value: object): FieldParts | undefined {
  const isPlain = brandOf(value) === 'Object' && handlersOf(value).length === 0;
  // The handler of a library gives the data of a document or a row. A user's handler does not apply against a literal.
  const holder = (handlersOf(value).every(({ givenTo }) => !givenTo) && substituteOf(value)) || value;
  const fields = fieldsAt(holder, [...ownKeys(holder), ...gettersOfHiddenState(holder)]);
  if (!fields || isPlain) return fields && { type: 'object', fields };
  // A literal would say nothing about the items of a collection that has only private fields.
  if (fields.size === 0 && isIterable(value)) return undefined;
  return matches(Object.fromEntries(fields), value) ? { type: 'object', fields } : undefined;
}

/** An error equals only an error of its own class, so only a built-in one can be written. */
function errorParts(error: Error): FieldParts | undefined {
  const className = typeOf(error).name;
  if (!hasOwn(ERROR_CLASSES, className)) return undefined;
  const keys = [
    'message',
    ...(error.name === className ? [] : ['name']),
    'cause',
    'errors',
    ...ownKeys(error),
  ];
  const fields = fieldsAt(
    error,
    keys.filter((key) => key !== 'stack'),
  );
  if (typeof fields?.get('message') !== 'string' || fields.has('__proto__')) return undefined;
  const { prototype } = ERROR_CLASSES[className as keyof typeof ERROR_CLASSES];
  const rebuilt = Object.assign(Object.create(prototype) as object, Object.fromEntries(fields));
  return matches(rebuilt, error) ? { type: 'error', className, fields } : undefined;
}

/** It gives nothing if a symbol is among the keys, since no code could name that key. */
function fieldsAt(holder: object, keys: readonly PropertyKey[]): Map<string, unknown> | undefined {
  const entries = keys
    .map((key) => [key, hasOwn(holder, key) ? read(holder, key) : readGetter(holder, key)] as const)
    .filter(([, value]) => value !== undefined);
  return entries.every(([key]) => typeof key === 'string')
    ? new Map(entries as [string, unknown][])
    : undefined;
}

function matches(expected: object, actual: object): boolean {
  return equivalentTo(expected).matches(actual);
}
