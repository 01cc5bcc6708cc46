import { isMatcher } from 'hamcrest-ts';
import { withArticle } from '../../../src/description/printing/type-name';
import { displayNameOf, handlersOf } from '../../../src/value/handlers';
import { reactElement } from '../../../src/value/libraries/react';
import { isProxyMock } from '../../../src/value/probe';
import { isObjectLike, isThrown, ownKeys } from '../../../src/value/read';
import { brandOf, typeOf } from '../../../src/value/type-of';
import type { Tree } from '../record';
import { partsOf } from './parts';

/** A value with more parts or levels than this is far over the limit of lines, and could fill the heap or the stack. */
const MAX_PARTS = 200_000;
const MAX_LEVELS = 500;
const TOO_LARGE = unwritable('too large');

/** Turns a value into the parts of its code. A part that has no code is marked, since a matcher in its place may spare it. */
export function treeOf(whole: unknown): Tree {
  const ancestors = new Set<unknown>();
  let count = 0;
  function visit(value: unknown): Tree {
    if (++count > MAX_PARTS || ancestors.size > MAX_LEVELS) return TOO_LARGE;
    if (!isObjectLike(value)) return primitiveTree(value);
    if (ancestors.has(value)) return unwritable('a cycle, which leads back to a value around it');
    const parts = partsOf(value);
    if (!parts) return leafTree(value);
    if ('items' in parts && parts.items.length > MAX_PARTS) return TOO_LARGE;
    ancestors.add(value);
    const tree: Tree =
      'items' in parts
        ? { type: parts.type, items: parts.items.map(visit) }
        : { ...parts, fields: Array.from(parts.fields, ([key, field]) => [key, visit(field)]) };
    ancestors.delete(value);
    return tree;
  }
  return visit(whole);
}

/** A text that is the same for two values exactly if their code is. */
export function keyOfValue(value: unknown): string {
  const byKey = ([one]: [string], [other]: [string]): number => (one < other ? -1 : 1);
  return JSON.stringify(treeOf(value), (key, part: unknown) =>
    key === 'fields' ? (part as [string][]).toSorted(byKey) : part,
  );
}

function primitiveTree(value: unknown): Tree {
  if (typeof value === 'string') return text(value);
  if (typeof value === 'bigint') return { type: 'primitive', code: `${value}n` };
  if (typeof value === 'number') {
    return { type: 'primitive', code: Object.is(value, -0) ? '-0' : String(value), isNumber: true };
  }
  if (typeof value !== 'symbol') return { type: 'primitive', code: String(value) };
  const key = Symbol.keyFor(value);
  return key === undefined ? unwritable('a symbol that is not registered') : called('Symbol.for', text(key));
}

function leafTree(value: object): Tree {
  if (isThrown(value)) return unwritable('a getter that throws');
  if (isProxyMock(value)) return unwritable('a mock');
  if (isMatcher(value)) return unwritable('a matcher');
  if (handlersOf(value).includes(reactElement)) return unwritable('a React element');
  switch (brandOf(value)) {
    case 'Function':
      return { type: 'function' };
    case 'Date': {
      const time = (value as Date).getTime();
      return called(
        'new Date',
        Number.isNaN(time) ? primitiveTree(time) : text(new Date(time).toISOString()),
      );
    }
    case 'URL':
      return called('new URL', text((value as URL).href));
    case 'RegExp':
      return patternTree(value as RegExp);
    case 'TypedArray':
      return bytesTree(value as Uint8Array);
    case 'ArrayBuffer':
      return {
        ...called('new Uint8Array', numbersTree(new Uint8Array(value as ArrayBuffer))),
        after: '.buffer',
      };
    case 'Array':
      return unwritable('an array with a key such as -1');
    case 'Error':
      return unwritable(`${withArticle(displayNameOf(value))}, which no built-in error equals`);
    case undefined:
      return unwritable('an object that cannot be read');
    default: {
      const name = withArticle(displayNameOf(value) || 'object');
      return unwritable(
        ownKeys(value).some((key) => typeof key === 'symbol') ? `${name} with a symbol for a key` : name,
      );
    }
  }
}

/** A character that cannot be seen, or that UTF-8 cannot hold, needs the escapes of a string. */
function patternTree({ source, flags }: RegExp): Tree {
  return /[\p{Cc}\p{Cs}\p{Cf}]/u.test(source)
    ? called('new RegExp', text(source), text(flags))
    : { type: 'primitive', code: `/${source}/${flags}` };
}

function bytesTree(bytes: Uint8Array): Tree {
  if (typeOf(bytes).name === 'Buffer' && bytes.length <= MAX_PARTS) {
    const decoded = (bytes as Buffer).toString();
    return called(
      'Buffer.from',
      /(?![\t\n\r])[\p{Cc}\ufffd]/u.test(decoded) ? numbersTree(bytes) : text(decoded),
    );
  }
  return called(`new ${bytes[Symbol.toStringTag]}`, numbersTree(bytes));
}

function numbersTree(numbers: ArrayLike<unknown>): Tree {
  return numbers.length > MAX_PARTS
    ? TOO_LARGE
    : { type: 'array', items: Array.from(numbers, primitiveTree) };
}

function text(value: string): Tree {
  return { type: 'string', text: value };
}

function called(callee: string, ...args: Tree[]): Tree & { type: 'call' } {
  return { type: 'call', callee, args };
}

function unwritable(what: string): Tree {
  return { type: 'unwritable', what };
}
