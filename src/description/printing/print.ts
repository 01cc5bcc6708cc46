import { isRefusal } from '../../shared/refusal';
import { addedFields } from '../../value/added-fields';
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
import { contentsOf, displayNameOf, handlersOf } from '../../value/handlers';
import { hasMethod, isProxyMock, peek } from '../../value/probe';
import { attempt, isObjectLike, isThrown, MISSING, read } from '../../value/read';
import { type Type, typeOf } from '../../value/type-of';
import { valueWidth, windowWidth } from '../settings';
import { clip, escape, quote } from '../text';
import { customText, matcherText } from './matcher-text';

const MAX_DEPTH = 100;

/** The objects that are being printed, outermost first. It cannot be an argument, since a user's `describeTo` calls `print` too. */
const beingPrinted: unknown[] = [];

/** A value as messages show it, in about `width` characters. It never throws, and reads only what it shows. */
export function print(value: unknown, width = valueWidth()): string {
  const text = literal(value, width);
  return ['number', 'bigint', 'boolean'].includes(typeof value) ? `<${text}>` : text;
}

/** Like `print`, but short. It is for a refusal or a hint, which the layout does not cut. */
export function brief(value: unknown): string {
  return print(value, windowWidth());
}

/** Like `print`, but numbers and booleans have no brackets. */
export function literal(value: unknown, width: number): string {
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

function primitive(value: unknown, width: number): string {
  if (typeof value === 'string') {
    // Inside double quotes, long JSON text would be a row of backslashes.
    const isLongJson = value.length > 100 && value.length <= width && /^(\{"|\[[{["])[^'\\]*$/.test(value);
    if (isLongJson) return `'${escape(value)}'`;
    const text = quote(value, width);
    return text.endsWith('…') ? `${text} (${value.length} characters)` : text;
  }
  // The layout cannot cut a number, so this leaves room for the other values of a message.
  if (typeof value === 'bigint') return `${clip(String(value), Math.max(width / 4, 40))}n`;
  return Object.is(value, -0) ? '-0' : label(String(value));
}

function label(text: string): string {
  return text && escape(clip(text, 80));
}

function object(value: object, width: number): string {
  if (isThrown(value)) return `[threw ${literal(value.error, width - 8)}]`;
  if (isProxyMock(value)) return '[Proxy mock]';
  const expectation = beingPrinted.length > MAX_DEPTH ? undefined : matcherText(value, print);
  if (expectation !== undefined) return clip(expectation, Math.max(width, 80)).replace(/\n/g, '\\n');
  if (typeof value === 'function') {
    return `[${sourceOf(value).startsWith('class') ? 'class' : 'Function'} ${label(nameOf(value)) || '(anonymous)'}]`;
  }
  const fromHandler = handlerText(value, width);
  if (fromHandler !== undefined) return fromHandler;
  const text = contentsText(value, width);
  const added = addedFields(value);
  return added.length > 0 ? `${text} ${fields(value, added, width - text.length)}` : text;
}

/** A user's handler that gives the wrong kind of answer is reported. Any other error must not hide the failure. */
function rethrowMisuse(error: unknown): void {
  if (isRefusal(error) && error instanceof TypeError) throw error;
}

/** The text from the first handler that can print the value. */
function handlerText(value: object, width: number): string | undefined {
  for (const handler of handlersOf(value)) {
    try {
      const text = handler.print?.(value, (part) => literal(part, width / 2));
      if (text !== undefined) return escape(clip(text, Math.max(width, 40)));
    } catch (error) {
      rethrowMisuse(error);
    }
    try {
      if (handler.data) {
        return dataText(value, contentsOf(value, handler) as OnePrimitive | Substitute, width);
      }
    } catch (error) {
      rethrowMisuse(error);
    }
  }
  return undefined;
}

function dataText(value: object, data: OnePrimitive | Substitute, width: number): string {
  const name = label(displayNameOf(value));
  const text = literal(data.value, width - name.length);
  if (!name) return text;
  return data.shape === 'primitive' ? `${name}(${text})` : `${name} ${text.replace(/^(Map|Set) /, '')}`;
}

/** The one primitive that is shown for a built-in such as a Date, a URL or a DOM node. */
export function builtInTextOf(value: object): unknown {
  const text = typeOf(value).builtIn.text?.(value);
  if (text !== undefined) return text;
  const contents = contentsOf(value);
  return contents.shape === 'primitive' ? contents.value : undefined;
}

function contentsText(value: object, width: number): string {
  const type = typeOf(value);
  const name = label(type.name);
  const prefix = name && `${name} `;
  const room = width - prefix.length;
  if (type.brand === 'RegExp') return escape(clip(builtInTextOf(value) as string, Math.max(width, 40)));
  const text = builtInTextOf(value) ?? ownText(value, type);
  if (text !== undefined) return `${name}(${literal(text, room)})`;
  const contents = contentsOf(value) as Sequence | SetItems | Entries | Fields | Opaque;
  switch (contents.shape) {
    case 'sequence': {
      const { items } = contents;
      const itemsText = list('[]', items.length, room, (left, index) => literal(read(items, index), left));
      return name === 'Array' ? itemsText : prefix + itemsText;
    }
    case 'set':
      return prefix + collection(contents.items, false, room);
    case 'map':
      return prefix + collection(contents.entries, true, room);
    case 'opaque': {
      const keys = contents.keys.slice(0, 3).filter((key) => key in value);
      return keys.length > 0 ? prefix + fields(value, keys, room) : `${prefix}{ … }`;
    }
    case 'fields': {
      if (type.brand === 'Error') return error(value, contents.keys, room);
      const items = sizedIterable(value, type);
      if (items) return prefix + collection(items, false, room);
      const inspected =
        type.brand === 'Instance' && contents.keys.length === 0 ? inspectedText(value, width) : undefined;
      return inspected ?? prefix + fields(value, shownKeys(value, contents.keys, type), room);
    }
  }
}

/** The text from an instance's own method for Node's `util.inspect`. */
function inspectedText(value: object, width: number): string | undefined {
  const inspect = peek(value, Symbol.for('nodejs.util.inspect.custom'));
  if (typeof inspect !== 'function') return undefined;
  const options = { depth: 2, colors: false, stylize: (text: string) => text };
  const result = attempt((): unknown =>
    inspect.call(value, 2, options, (part: unknown) => literal(part, width)),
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

function error(value: object, allKeys: readonly PropertyKey[], width: number): string {
  const type = typeOf(value);
  const head = `${label(type.name)}(${literal(read(value, 'message'), width)})`;
  const usual: Record<PropertyKey, unknown> = { cause: undefined, errors: undefined, name: type.name };
  const keys = allKeys.filter(
    (key) => key !== 'message' && !(key in usual && read(value, key) === usual[key]),
  );
  return keys.length > 0 ? `${head} ${fields(value, keys, width - head.length)}` : head;
}

function collection(items: Iterable<unknown> & { size: number }, keyed: boolean, width: number): string {
  const iterator = items[Symbol.iterator]();
  return list('{}', items.size, width, (left) => {
    const item: unknown = iterator.next().value;
    if (!keyed) return literal(item, left);
    const key = literal(read(item, 0), left / 2);
    return `${key} => ${literal(read(item, 1), left - key.length - 4)}`;
  });
}

function fields(value: object, keys: readonly PropertyKey[], width: number): string {
  return list('{}', keys.length, width, (left, index) => {
    const name = keyText(keys[index], left);
    return `${name}: ${fieldText(value, keys[index], left - name.length - 2)}`;
  });
}

export function keyText(key: PropertyKey, width: number): string {
  if (isIdentifier(key)) return key;
  return typeof key === 'symbol' ? `[${literal(key, width)}]` : literal(key, width);
}

export function fieldText(holder: object, key: PropertyKey, width: number): string {
  // A getter may have side effects, so it is not called. One that has a setter too is stored state, as in MobX.
  const property = Object.getOwnPropertyDescriptor(holder, key);
  return property?.get && !property.set ? '[Getter]' : literal(read(holder, key), width);
}

function list(
  brackets: '[]' | '{}',
  size: number,
  width: number,
  item: (left: number, index: number) => string,
): string {
  if (size === 0) return brackets;
  const parts: string[] = [];
  // An item that would get much less room than the one before it would show next to nothing.
  for (let left = width - 4; parts.length < size && left > Math.min(parts.at(-1)?.length ?? 0, 80) * 0.8;) {
    const part = item(left, parts.length);
    parts.push(part);
    left -= part.length + 2;
  }
  if (parts.length < size) parts.push(parts.length > 0 ? `… ${size - parts.length} more` : '…');
  return brackets === '[]' ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
}
