import { nameOf, sourceOf } from '../value/classes';
import { isAsymmetricMatcher, isSinonMatcher } from '../value/foreign-matchers';
import { ARRAY, ERROR, INSTANCE, REGEXP, textOf } from '../value/kinds';
import { answersEverything, hasMethod, isObjectLike, isThrown, OBJECT_PROTOTYPE, read } from '../value/read';
import { knownTypeOf, nameFor, type Type, typeOf } from '../value/type-of';
import type { SelfDescribing } from './description';
import { valueWidth } from './settings';
import { clip, escape, quote } from './text';
import { TextDescription } from './text-description';

const MAX_DEPTH = 20;

/** The objects being printed, outermost first. A matcher's description comes back here, so it is not an argument. */
const open: unknown[] = [];

/** A value as messages show it, in about `width` characters. It never throws, and reads only what it shows. */
export function print(value: unknown, width = valueWidth()): string {
  const text = literal(value, width);
  return ['number', 'bigint', 'boolean'].includes(typeof value) ? `<${text}>` : text;
}

/** As `print`, in half the room, for context. */
export function brief(value: unknown): string {
  return print(value, valueWidth() / 2);
}

/** As `print`, but numbers and booleans have no brackets. */
export function literal(value: unknown, width: number): string {
  if (!isObjectLike(value)) return primitive(value, Math.max(width, 16));
  if (open.includes(value)) return '[Circular]';
  open.push(value);
  try {
    return object(value, open.length > MAX_DEPTH ? 0 : width);
  } catch {
    return '[unreadable object]';
  } finally {
    open.pop();
  }
}

export function isIdentifier(key: PropertyKey): key is string {
  return typeof key === 'string' && key.length < 60 && /^[a-z_$][\w$]*$/i.test(key);
}

function primitive(value: unknown, width: number): string {
  if (typeof value === 'string') {
    const text = quote(value, width);
    return text.endsWith('…') ? `${text} (${value.length} characters)` : text;
  }
  if (typeof value === 'bigint') return `${clip(String(value), Math.max(width, 40))}n`;
  return Object.is(value, -0) ? '-0' : label(String(value));
}

function label(text: string): string {
  return escape(clip(text, 80));
}

function object(value: object, width: number): string {
  if (isThrown(value)) return `[threw ${literal(value.error, width - 8)}]`;
  if (answersEverything(value)) return '[Proxy mock]';
  const expectation = open.length > MAX_DEPTH ? undefined : matcherText(value);
  if (expectation !== undefined) return clip(expectation, Math.max(width, 80)).replace(/\n/g, '\\n');
  if (typeof value === 'function') {
    return `[${sourceOf(value).startsWith('class') ? 'class' : 'Function'} ${label(nameOf(value)) || '(anonymous)'}]`;
  }
  const type = typeOf(value);
  return knownText(value, type, width) ?? byKind(value, type, width);
}

function knownText(value: object, type: Type, width: number): string | undefined {
  const known = knownTypeOf(value, type);
  const shown = known?.show?.(value as never, (part) => literal(part, width / 2));
  if (shown !== undefined) return escape(clip(shown, Math.max(width, 40)));
  const data = known?.text?.(value as never) ?? known?.data?.(value as never);
  if (data === undefined) return undefined;
  const name = label(nameFor(value, type));
  const text = literal(data, width - name.length);
  return isObjectLike(data) ? `${name} ${text.replace(/^(Map|Set) /, '')}` : `${name}(${text})`;
}

function byKind(value: object, type: Type, width: number): string {
  const { kind } = type;
  const name = label(type.name);
  const prefix = name && `${name} `;
  const room = width - prefix.length;
  if (kind === REGEXP) return escape(clip(kind.content?.(value) as string, Math.max(width, 40)));
  const content = textOf(kind, value) ?? ownText(value, type);
  if (content !== undefined) return `${name}(${literal(content, room)})`;
  if (kind === ERROR) return error(value, type, room);
  if (kind.items) {
    const items = kind.items(value);
    const text = list('[]', items.length, room, (left, index) => literal(read(items, index), left));
    return kind === ARRAY && name === 'Array' ? text : prefix + text;
  }
  const members = kind.members?.(value) ?? kind.entries?.(value) ?? sizedIterable(value, type);
  if (members) return prefix + collection(members, !!kind.entries, room);
  if (kind.summary) {
    return (
      prefix +
      fields(
        value,
        kind.summary.slice(0, 3).filter((key) => key in value),
        room,
      )
    );
  }
  if (!kind.keys) return `${prefix}{ … }`;
  return prefix + fields(value, shownKeys(value, kind.keys(value), type), room);
}

function shownKeys(value: object, keys: PropertyKey[], { getters }: Type): readonly PropertyKey[] {
  // Of an event's many getters, these tell what happened.
  if (getters.includes('bubbles')) {
    const own = keys.filter((key) => isIdentifier(key) && key !== 'isTrusted');
    return [...new Set(['type', 'detail', 'data', 'error', ...own])].filter((key) => key in value);
  }
  // Node keeps the private state of its classes under symbols.
  return getters.length > 0 && keys.every((key) => typeof key === 'symbol') ? getters : keys;
}

function matcherText(value: object): string | undefined {
  if (hasMethod(value, 'describeTo') && hasMethod(value, 'matches')) {
    return new TextDescription(print).appendDescriptionOf(value as SelfDescribing).toString();
  }
  if (isSinonMatcher(value)) return `sinon.match: ${escape(read(value, 'message') as string)}`;
  if (!isAsymmetricMatcher(value)) return undefined;
  const foreign = value as unknown as Record<string, ((print: unknown) => string) | undefined> & {
    sample?: unknown;
  };
  const text = foreign.toAsymmetricMatcher?.(print) ?? foreign.jasmineToString?.(print) ?? customText(value);
  // Jest's objectContaining and its like give only their name.
  return (
    escape(text ?? 'an asymmetric matcher') +
    (/^\w+$/.test(text ?? '') && foreign.sample !== undefined ? ` ${print(foreign.sample)}` : '')
  );
}

function customText(object: object): string | undefined {
  const value: { toString?: () => string } = object;
  const text = value.toString === OBJECT_PROTOTYPE.toString ? undefined : value.toString?.();
  return typeof text === 'string' && !text.startsWith('[object ') ? text : undefined;
}

/** A class with its own equality is a value, such as a decimal or a date, and its fields would say little. */
function ownText(value: object, type: Type): string | undefined {
  return type.kind === INSTANCE && hasMethod(value, 'equals') && !(Symbol.iterator in value)
    ? customText(value)
    : undefined;
}

/** An iterable that knows its size can be read again, so printing it takes nothing from the user. */
function sizedIterable(value: object, type: Type): ReadonlySet<unknown> | undefined {
  return type.kind === INSTANCE && Symbol.iterator in value && Number.isSafeInteger(read(value, 'size'))
    ? (value as ReadonlySet<unknown>)
    : undefined;
}

function error(value: object, type: Type, width: number): string {
  const head = `${label(type.name)}(${literal(read(value, 'message'), width)})`;
  const usual: Record<PropertyKey, unknown> = { cause: undefined, errors: undefined, name: type.name };
  const keys = (ERROR.keys?.(value) ?? []).filter(
    (key) => key !== 'message' && !(key in usual && read(value, key) === usual[key]),
  );
  return keys.length > 0 ? `${head} ${fields(value, keys, width - head.length)}` : head;
}

function collection(members: Iterable<unknown> & { size: number }, keyed: boolean, width: number): string {
  const iterator = members[Symbol.iterator]();
  return list('{}', members.size, width, (left) => {
    const member: unknown = iterator.next().value;
    if (!keyed) return literal(member, left);
    const key = literal(read(member, 0), left / 2);
    return `${key} => ${literal(read(member, 1), left - key.length - 4)}`;
  });
}

function fields(value: object, keys: readonly PropertyKey[], width: number): string {
  return list('{}', keys.length, width, (left, index) => {
    const key = keys[index];
    const name = isIdentifier(key)
      ? key
      : typeof key === 'symbol'
        ? `[${literal(key, 60)}]`
        : literal(key, 60);
    // A lone getter may compute or count; with a setter it is stored state, as in MobX.
    const property = Object.getOwnPropertyDescriptor(value, key);
    return `${name}: ${property?.get && !property.set ? '[Getter]' : literal(read(value, key), left - name.length - 2)}`;
  });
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
