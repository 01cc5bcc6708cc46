import { MAX_ITEMS, tooManyItems } from './items';
import { read } from './read';

/**
 * A library's class whose fields, or whose `equals`, would give the wrong answer. Two values of it are equal if its
 * `equals` says so, or else if their `data` is.
 */
export interface KnownType {
  /** What its prototype has. No library is imported to tell. */
  readonly marks: readonly PropertyKey[];
  /** What is compared, hashed and printed in its place. */
  data?(value: never): unknown;
  /** Whether the order of the keys counts, where `data` is a Map. */
  readonly ordered?: boolean;
  equals?(value: never, other: never): boolean;
  /** A primitive that two share if `equals` accepts them, by which they can be hashed. */
  key?(value: never): unknown;
  /** What is printed before its data, where its class's name would not do. */
  name?(value: never): unknown;
  /** What is printed in place of its data. */
  text?(value: never): string;
  /** What is printed in place of all of it. */
  show?(value: never, print: (part: unknown) => string): string;
}

/** A value of which an entry knows some methods. */
type With<Method extends PropertyKey, Result> = Record<Method, (...args: unknown[]) => Result>;
type Fields = Record<string, unknown>;
type Entries = Iterable<[unknown, unknown]>;

interface Moment extends With<'toISOString' | 'locale', string>, With<'isLocal', boolean> {
  _z?: { name: string } | null;
}

interface Lazy extends Iterable<unknown>, With<'take', Iterable<unknown>> {
  size?: number;
}

interface Row {
  dataValues: Fields;
  constructor: { rawAttributes?: Fields };
}

interface ReactElement {
  type: string | { displayName?: string; name?: string; description?: string };
  key: unknown;
  props: Fields;
}

const immutable = (sort: string): string => `@@__IMMUTABLE_${sort}__@@`;
const asText = (value: { toString(): string }): string => value.toString();
const asMap = (collection: Lazy): unknown => new Map(itemsIn(collection) as Entries);
const byEquals = (value: With<'equals', boolean>, other: unknown): boolean => value.equals(other);

/** An Immutable Seq may not know its size, and may have no end. */
function itemsIn(collection: Lazy): unknown[] {
  if (Number.isFinite(collection.size)) return [...collection];
  const items = [...collection.take(MAX_ITEMS + 1)];
  if (items.length > MAX_ITEMS) throw tooManyItems();
  return items;
}

/** Effect 3 marks its values with symbols, and Effect 4 with strings. */
function effect(mark: (name: string) => PropertyKey): KnownType {
  const is = (value: object, name: string): boolean => mark(name) in value;
  return {
    marks: [mark('Equal')],
    equals: (value: With<PropertyKey, boolean>, other: unknown) => value[mark('Equal')](other),
    data(value: Entries) {
      if (is(value, 'HashMap')) return new Map(value);
      if (is(value, 'HashSet')) return new Set(value);
      return is(value, 'Chunk') || is(value, 'List') ? [...value] : { ...value };
    },
    name: (value: Partial<With<'toJSON', Fields | undefined>> & Fields) =>
      value._tag ?? value.toJSON?.()?._id ?? (is(value, 'Redacted') ? 'Redacted' : undefined),
  };
}

/** A literal, and so known by its own `$$typeof`. Its other fields tell where it was made. */
const REACT_ELEMENT: KnownType = {
  marks: [],
  data(element: ReactElement) {
    // Before React 19 a ref is no prop. From then on, reading it here would warn.
    const ref: unknown = Object.getOwnPropertyDescriptor(element, 'ref')?.value;
    return { type: element.type, key: element.key, props: ref ? { ...element.props, ref } : element.props };
  },
  show({ type, key, props }: ReactElement, print) {
    const name = typeof type === 'string' ? type : (type.displayName ?? type.name ?? type.description);
    const attributes = Object.entries(key === null ? props : { key, ...props });
    return `<${name ?? 'Component'}${attributes.map(([prop, value]) => ` ${prop}={${print(value)}}`).join('')} />`;
  },
};

/** The first entry whose marks a class has is the one for it. */
const KNOWN_TYPES: readonly KnownType[] = [
  // Mongoose documents and Sequelize rows, whose `equals` compares ids.
  {
    marks: ['$isMongooseDocumentPrototype'],
    data: (document: With<'toObject', Fields>) =>
      document.toObject({ transform: false, virtuals: false, getters: false, minimize: true }),
    name: (document: object) => read(document.constructor, 'modelName'),
  },
  {
    marks: ['equalsOneOf', 'getDataValue'],
    data({ dataValues, constructor }: Row) {
      // A row that was just made lacks the columns that are null in one that was read back.
      const columns = Object.keys({ ...constructor.rawAttributes, ...dataValues });
      return Object.fromEntries(columns.map((column) => [column, dataValues[column] ?? null]));
    },
  },
  { marks: ['_bsontype', 'toHexString', 'getTimestamp'], data: asText },

  // Immutable. A Range or a Repeat may be endless, and then its fields say what it is.
  { marks: [immutable('RECORD')], data: (record: With<'toObject', Fields>) => record.toObject() },
  { marks: [immutable('KEYED'), immutable('ORDERED')], data: asMap, ordered: true },
  { marks: [immutable('KEYED')], data: asMap },
  {
    marks: [immutable('ORDERED')],
    data: (list: Lazy) => (list.size === Infinity ? { ...list } : itemsIn(list)),
  },
  { marks: [immutable('ITERABLE')], data: (set: Lazy) => new Set(itemsIn(set)) },

  // moment, Day.js, Luxon and Temporal.Duration.
  {
    marks: ['creationData', 'isSame'],
    data: (date: Moment) =>
      `${date.toISOString(true) ?? 'Invalid date'}${date._z ? ` ${date._z.name}` : date.isLocal() ? ' local' : ''} ${date.locale()}`,
  },
  {
    marks: ['$utils', 'isSame'],
    data: (date: With<'toJSON' | 'utcOffset' | 'locale', string> & { $x?: { $timezone?: string } }) =>
      `${date.toJSON() ?? 'Invalid Date'} ${date.$x?.$timezone ?? `offset ${date.utcOffset()}`} ${date.locale()}`,
    name: () => 'Dayjs',
  },
  { marks: ['toISOWeekDate'], equals: byEquals, key: Number },
  { marks: ['shiftTo', 'reconfigure'], equals: byEquals },
  { marks: ['abutsStart'], equals: byEquals, key: (interval: Fields) => Number(interval.start) },
  { marks: ['negated', 'total', 'blank'], text: asText },

  // bignumber.js, big.js and bn.js.
  { marks: ['_isBigNumber', 'isEqualTo'], data: asText },
  { marks: ['prec', 'cmp', 'toExponential'], data: asText, name: () => 'Big' },
  { marks: ['iaddn', 'toTwos'], data: asText },

  // An error of Zod 3 has methods as fields, which each instance makes anew.
  {
    marks: ['formErrors', 'flatten', 'isEmpty'],
    data: (error: Fields) => ({ ...error, cause: error.cause, addIssue: undefined, addIssues: undefined }),
    text: (error: Error) => error.message,
  },

  /* @__PURE__ */ effect((name) => Symbol.for(`effect/${name}`)),
  /* @__PURE__ */ effect((name) => `~effect/${name}`),
];

/** What marks a built-in whose own fields are the bookkeeping of MobX, Immer or Mongoose. */
export const BOOKKEEPING: readonly PropertyKey[] = [
  'isMobXObservableMap',
  'isMobXObservableSet',
  Symbol.for('immer-state'),
  '$isMongooseMap',
  'isMongooseArray',
  'isMongooseBuffer',
];

export function knownClass(prototype: object): KnownType | undefined {
  return KNOWN_TYPES.find(({ marks }) => marks.every((mark) => mark in prototype));
}

export function knownLiteral(literal: { $$typeof?: unknown }): KnownType | undefined {
  const mark = literal.$$typeof;
  return typeof mark === 'symbol' && /^react\.(transitional\.)?element$/.test(mark.description ?? '')
    ? REACT_ELEMENT
    : undefined;
}
