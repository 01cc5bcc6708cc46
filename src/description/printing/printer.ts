import { isRefusal } from '../../shared/refusal';
import { addedFields } from '../../value/added-fields';
import { printableTextOf } from '../../value/bytes-as-text';
import { nameOf, sourceOf } from '../../value/classes';
import type {
  Entries,
  Fields,
  OnePrimitive,
  Opaque,
  Sequence,
  SetItems,
  Substitute,
} from '../../value/contents';
import { wereGettersRead } from '../../value/getters-read';
import { contentsOf, displayNameOf, handlersOf } from '../../value/handlers';
import { EXCHANGE_KEYS, exchangeOf } from '../../value/http-error';
import { holdsNoData, readGetter } from '../../value/members';
import { hasMethod, isProxyMock, peek } from '../../value/probe';
import { attempt, isObjectLike, isThrown, MISSING, read } from '../../value/read';
import { withoutCredentials } from '../../value/secrets';
import { nameOfSpy, recordsOf } from '../../value/spy-records';
import { brandOf, type Type, typeOf } from '../../value/type-of';
import {
  choice,
  group,
  lengthOf,
  listNode,
  type Phrase,
  phrase,
  type PrintedList,
  type Role,
  textOf,
  valueNode,
} from '../phrase';
import { valueWidth } from '../settings';
import { clip, escape } from '../text';
import { customText, matcherPhrase } from './matcher-text';
import { hasSeveralLines, stringNode } from './print-string';

const MAX_DEPTH = 100;

/** The objects that are being printed, outermost first. It cannot be an argument, since a user's `describeTo` prints too. */
const beingPrinted: unknown[] = [];

/** A value as messages show it, in about `width` characters. It never throws, and reads only what it shows. */
export function show(value: unknown, role: Role, width = valueWidth()): Phrase {
  const printed = literal(value, width);
  const hasBrackets = ['number', 'bigint', 'boolean'].includes(typeof value);
  return valueNode(hasBrackets ? phrase`<${printed}>` : printed, role);
}

/** A value as it is printed inside another, where numbers and booleans have no brackets. */
export function literal(value: unknown, width: number): Phrase {
  if (value === MISSING) return 'a hole';
  if (!isObjectLike(value)) return primitive(value, Math.max(width, 16));
  if (beingPrinted.includes(value)) return '[Circular]';
  beingPrinted.push(value);
  try {
    return object(value, beingPrinted.length > MAX_DEPTH ? 0 : width);
  } catch (error) {
    rethrowMisuse(error);
    return '[unreadable object]';
  } finally {
    beingPrinted.pop();
  }
}

export function isIdentifier(key: PropertyKey): key is string {
  return typeof key === 'string' && key.length < 60 && /^[a-z_$][\w$]*$/i.test(key);
}

function primitive(value: unknown, width: number): Phrase {
  if (typeof value === 'string') return stringNode(value, value.length, width);
  // The layout cannot cut a number, so this leaves room for the other values of a message.
  if (typeof value === 'bigint') return `${clip(String(value), Math.max(width / 4, 40))}n`;
  return Object.is(value, -0) ? '-0' : label(String(value));
}

function label(text: string): string {
  return text && escape(clip(text, 80));
}

function object(value: object, width: number): Phrase {
  if (isThrown(value)) return phrase`[threw ${literal(value.error, width - 8)}]`;
  if (isProxyMock(value)) return '[Proxy mock]';
  const expectation = beingPrinted.length > MAX_DEPTH ? undefined : matcherPhrase(value, show);
  if (expectation !== undefined) return withoutLineBreaks(expectation, Math.max(width, 80));
  if (typeof value === 'function') return functionPhrase(value);
  const fromHandler = handlerPhrase(value, width);
  if (fromHandler !== undefined) return fromHandler;
  const text = contentsPhrase(value, width);
  const added = addedFields(value);
  return added.length > 0 ? phrase`${text} ${fields(value, added, width - lengthOf(text))}` : text;
}

/** Every spy of Jest is a function named `mockConstructor`, so a message shows the name that the test gave it. */
function functionPhrase(value: object): Phrase {
  const plain = `[${sourceOf(value).startsWith('class') ? 'class' : 'Function'} ${label(nameOf(value)) || '(anonymous)'}]`;
  const records = recordsOf(value);
  const spyName = records && nameOfSpy(records);
  return spyName ? choice(plain, `[Function ${label(spyName)}]`) : plain;
}

function withoutLineBreaks(description: Phrase, width: number): Phrase {
  const whole = textOf(description);
  if (whole.includes('\n')) return clip(whole, width).replace(/\n/g, '\\n');
  return whole.length > width
    ? { kind: 'clipped', text: clip(whole, width), whole: description }
    : description;
}

/** A user's handler that gives the wrong kind of answer is reported. Any other error must not hide the failure. */
function rethrowMisuse(error: unknown): void {
  if (isRefusal(error) && error instanceof TypeError) throw error;
}

/** The text from the first handler that can print the value. */
function handlerPhrase(value: object, width: number): Phrase | undefined {
  for (const handler of handlersOf(value)) {
    try {
      const text = handler.print?.(value, (part) => textOf(literal(part, width / 2)));
      if (text !== undefined) return escape(clip(text, Math.max(width, 40)));
    } catch (error) {
      rethrowMisuse(error);
    }
    try {
      if (handler.data) {
        return dataPhrase(value, contentsOf(value, handler) as OnePrimitive | Substitute, width);
      }
    } catch (error) {
      rethrowMisuse(error);
    }
  }
  return undefined;
}

function dataPhrase(value: object, data: OnePrimitive | Substitute, width: number): Phrase {
  const name = label(displayNameOf(value));
  const text = literal(data.value, width - name.length);
  if (!name) return text;
  if (data.shape === 'primitive') return phrase`${name}(${text})`;
  // The value's own name takes the place of that of a Map or a Set.
  const parts = typeof text === 'object' && text.kind === 'group' ? text.parts : [text];
  return group([name, ' ', ...parts.filter((part) => part !== 'Map ' && part !== 'Set ')]);
}

/** The one primitive that is shown for a built-in such as a Date, a URL or a DOM node. */
export function builtInTextOf(value: object): unknown {
  const text = typeOf(value).builtIn.text?.(value);
  if (text !== undefined) return text;
  const contents = contentsOf(value);
  return contents.shape === 'primitive' ? contents.value : undefined;
}

function contentsPhrase(value: object, width: number): Phrase {
  const type = typeOf(value);
  const name = label(type.name);
  const prefix = name && `${name} `;
  const named = (contents: Phrase): Phrase => group([prefix, contents]);
  const room = width - prefix.length;
  if (type.brand === 'RegExp') return escape(clip(builtInTextOf(value) as string, Math.max(width, 40)));
  const text = builtInTextOf(value) ?? ownText(value, type);
  if (text !== undefined) {
    const printed = phrase`${name}(${literal(text, room)})`;
    const isMarkup =
      type.brand === 'Node' && typeof text === 'string' && text.startsWith('<') && !hasSeveralLines(text);
    return isMarkup ? choice(printed, stringNode(text, text.length, width, '')) : printed;
  }
  const contents = contentsOf(value) as Sequence | SetItems | Entries | Fields | Opaque;
  switch (contents.shape) {
    case 'sequence': {
      const { items } = contents;
      const itemsText = list('[]', items.length, room, (left, index) => literal(read(items, index), left));
      if (type.brand === 'Array') return name === 'Array' ? itemsText : named(itemsText);
      const decoded = printableTextOf(value);
      return decoded
        ? choice(named(itemsText), phrase`${name}(${literal(decoded, room)})`)
        : named(itemsText);
    }
    case 'set':
      return named(collection(contents.items, false, room));
    case 'map':
      return named(collection(contents.entries, true, room));
    case 'opaque': {
      const keys = contents.keys.slice(0, 3).filter((key) => key in value);
      return keys.length > 0 ? named(fields(value, keys, room)) : `${prefix}{ … }`;
    }
    case 'fields': {
      if (type.brand === 'Error') return error(value, contents.keys, room);
      const items = sizedIterable(value, type);
      if (items) return named(collection(items, false, room));
      const inspected =
        type.brand === 'Instance' && contents.keys.length === 0 ? inspectedPhrase(value, width) : undefined;
      return inspected ?? named(fieldsAndGetters(value, shownKeys(value, contents.keys, type), room));
    }
  }
}

/** The text from an instance's own method for Node's `util.inspect`. */
function inspectedPhrase(value: object, width: number): Phrase | undefined {
  const inspect = peek(value, Symbol.for('nodejs.util.inspect.custom'));
  if (typeof inspect !== 'function') return undefined;
  const options = { depth: 2, colors: false, stylize: (text: string) => text };
  const result = attempt((): unknown =>
    inspect.call(value, 2, options, (part: unknown) => textOf(literal(part, width))),
  );
  if (isThrown(result) || result === value || result === undefined) return undefined;
  if (typeof result !== 'string') return literal(result, width);
  return escape(clip(result.replace(/\s*\n\s*/g, ' '), Math.max(width, 40)));
}

function shownKeys(value: object, keys: readonly PropertyKey[], { getters }: Type): readonly PropertyKey[] {
  // Of an event's many getters, these tell what happened.
  if (getters.includes('bubbles')) {
    const own = keys.filter((key) => isIdentifier(key) && key !== 'isTrusted');
    return [...new Set(['type', 'detail', 'data', 'error', ...own])].filter((key) => key in value);
  }
  // Node keeps the private state of its classes under symbols.
  return getters.length > 0 && keys.every((key) => typeof key === 'symbol') ? getters : keys;
}

/** A class with its own equality is a value, such as a decimal or a date, and its fields would say little. */
function ownText(value: object, type: Type): string | undefined {
  return type.brand === 'Instance' && hasMethod(value, 'equals') && !(Symbol.iterator in value)
    ? customText(value)
    : undefined;
}

/** An iterable that knows its size can be read again, so printing it does not use it up. */
function sizedIterable(value: object, type: Type): ReadonlySet<unknown> | undefined {
  return type.brand === 'Instance' && Symbol.iterator in value && Number.isSafeInteger(peek(value, 'size'))
    ? (value as ReadonlySet<unknown>)
    : undefined;
}

function error(value: object, allKeys: readonly PropertyKey[], width: number): Phrase {
  const type = typeOf(value);
  const exchange = exchangeOf(value);
  const message = read(value, 'message');
  const shownMessage = exchange && typeof message === 'string' ? withoutCredentials(message) : message;
  const head = phrase`${label(type.name)}(${literal(shownMessage, width)})`;
  const usual: Record<PropertyKey, unknown> = { cause: undefined, errors: undefined, name: type.name };
  const keys = allKeys.filter(
    (key) => key !== 'message' && !(key in usual && read(value, key) === usual[key]),
  );
  if (exchange) {
    const others = keys.filter((key) => !EXCHANGE_KEYS.includes(key) && !(key in exchange));
    const shown = { ...exchange, ...Object.fromEntries(others.map((key) => [key, read(value, key)])) };
    return phrase`${head} ${fields(shown, Reflect.ownKeys(shown), width - lengthOf(head))}`;
  }
  return keys.length > 0 ? phrase`${head} ${fields(value, keys, width - lengthOf(head))}` : head;
}

function collection(items: Iterable<unknown> & { size: number }, keyed: boolean, width: number): Phrase {
  const iterator = items[Symbol.iterator]();
  return list('{}', items.size, width, (left) => {
    const item: unknown = iterator.next().value;
    if (!keyed) return literal(item, left);
    const key = literal(read(item, 0), left / 2);
    return phrase`${key} => ${literal(read(item, 1), left - lengthOf(key) - 4)}`;
  });
}

function fields(value: object, keys: readonly PropertyKey[], width: number): PrintedList {
  return list('{}', keys.length, width, (left, index) => {
    const name = keyPhrase(keys[index], left);
    return group([name, ': ', fieldPhrase(value, keys[index], left - lengthOf(name) - 2)]);
  });
}

/** A getter may have side effects. So only a message shows it beside the fields, and only if equality has read it. */
function fieldsAndGetters(value: object, keys: readonly PropertyKey[], width: number): Phrase {
  const plain = fields(value, keys, width);
  if (!wereGettersRead(value) || plain.leftOut > 0) return plain;
  const getters = typeOf(value).getters.filter((key) => {
    const answer = keys.includes(key) ? value : readGetter(value, key);
    // A getter that gives another instance, such as a vector's `negated`, says little and may never end.
    return (
      !holdsNoData(answer) &&
      (brandOf(answer) !== 'Instance' || wereGettersRead(answer as object)) &&
      answer !== value
    );
  });
  const added = fields(value, getters, width - lengthOf(plain));
  return choice(plain, listNode('{}', [...plain.items, ...added.items], added.leftOut));
}

export function keyPhrase(key: PropertyKey, width: number): Phrase {
  if (isIdentifier(key)) return key;
  return typeof key === 'symbol' ? phrase`[${literal(key, width)}]` : literal(key, width);
}

export function fieldPhrase(holder: object, key: PropertyKey, width: number): Phrase {
  // A getter may have side effects, so it is not called. One that has a setter too is stored state, as in MobX.
  const property = Object.getOwnPropertyDescriptor(holder, key);
  return property?.get && !property.set ? '[Getter]' : literal(read(holder, key), width);
}

function list(
  brackets: '[]' | '{}',
  size: number,
  width: number,
  item: (left: number, index: number) => Phrase,
): PrintedList {
  const items: Phrase[] = [];
  // An item that would get much less room than the one before it would show next to nothing.
  for (
    let left = width - 4, last = 0;
    items.length < size && left > Math.min(last, 80) * 0.8;
    left -= last + 2
  ) {
    items.push(item(left, items.length));
    last = lengthOf(items[items.length - 1]);
  }
  return listNode(brackets, items, size - items.length);
}
