import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { snapshot } from 'hamcrest-ts/snapshot';
import { check, checkOutcomes } from '../../support/property';
import { argumentsOf, updatedCode, writtenFor } from './in-memory';

const AWKWARD = [
  "'",
  '"',
  '`',
  '${',
  '$',
  '\\',
  '\r',
  '\n',
  ' ',
  '\t',
  '\ud800',
  '\u2028',
  '\0',
  '*/',
  'é',
  '😀',
];
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...AWKWARD, 'a'), maxLength: 6 }),
  fc.string({ unit: 'binary', maxLength: 4 }),
  fc.constantFrom('a', 'b', 'word '.repeat(12)),
);
const key = fc.oneof(
  fc.constantFrom('a', 'b', 'c', 'id', '__proto__', 'constructor', '0', '01', 'a-b'),
  text,
);
const primitive = fc.oneof(
  text,
  fc.nat(3),
  fc.double().map((number) => number + 0),
  fc.bigInt(),
  fc.constantFrom(null, true, false, Symbol.for('a'), Symbol.for("it's")),
);
const leaf = fc.oneof(
  { weight: 6, arbitrary: primitive },
  fc.date(),
  fc.constantFrom(
    /a/,
    /a/g,
    /\/[/]/u,
    new RegExp(String.fromCharCode(10)),
    new RegExp('\u2028'),
    new RegExp(''),
  ),
  fc.webUrl().map((href) => new URL(href)),
  fc.oneof(fc.uint16Array(), fc.float64Array({ noNaN: true, min: 1 }), fc.bigInt64Array()),
  fc.oneof(text, fc.uint8Array()).map((content) => Buffer.from(content)),
);
const { value } = fc.letrec((tie) => {
  const fields = (keys) =>
    fc.array(fc.tuple(keys, tie('value')), { maxLength: 4 }).map((entries) => Object.fromEntries(entries));
  return {
    value: fc.oneof({ maxDepth: 3, depthSize: 'large' }, leaf, tie('list'), tie('object'), tie('other')),
    list: fc.array(tie('value'), { maxLength: 5 }),
    object: fields(key),
    other: fc.oneof(
      fc.uniqueArray(primitive, { maxLength: 4 }).map((items) => new Set(items)),
      fc.array(fc.tuple(primitive, tie('value')), { maxLength: 3 }).map((entries) => new Map(entries)),
      fc
        .tuple(fc.constantFrom(Error, TypeError), text, fields(fc.constantFrom('code', 'a-b')))
        .map(([Class, message, more]) => Object.assign(new Class(message), more)),
    ),
  };
});

const isPlain = (part) => part?.__proto__ === Object.prototype || Object.hasOwn(Object(part), '__proto__');

/** A copy in which one part, chosen by `steps`, is replaced, removed, or has `other` added beside it. */
function changed(whole, [step = 0, ...steps], other) {
  const changedEntries = (entries, added, changedEntry) => {
    const index = (step >> 2) % (entries.length || 1);
    if (entries.length === 0 || step % 4 === 0) return entries.toSpliced(index, 0, added);
    return step % 4 === 1 ? entries.toSpliced(index, 1) : entries.with(index, changedEntry(entries[index]));
  };
  const items = (list) => changedEntries([...list], other, (item) => changed(item, steps, other));
  const entries = (list) =>
    changedEntries([...list], ['added', other], ([name, part]) => [name, changed(part, steps, other)]);
  if (Array.isArray(whole)) return items(whole);
  if (whole instanceof Set) return new Set(items(whole));
  if (whole instanceof Map) return new Map(entries(whole));
  if (whole instanceof Error) {
    const message = step % 8 === 7 ? `${whole.message}!` : whole.message;
    const fields = step % 8 === 7 ? whole : Object.fromEntries(entries(Object.entries(whole)));
    return Object.assign(new (whole.constructor as ErrorConstructor)(message), fields);
  }
  return isPlain(whole) ? Object.fromEntries(entries(Object.entries(whole))) : other;
}

const steps = fc.array(fc.nat(63), { minLength: 4, maxLength: 4 });
const matches = (code, actual) => snapshot(...argumentsOf(code)).matches(actual);
// Node tells two invalid dates apart.
const areEqual = (one, other) => isDeepStrictEqual(one, other) || writtenFor(one) === writtenFor(other);

test('written code gives the value back, matches it, and rejects it with any one part changed', () => {
  check([value, steps, leaf], (actual, where, other) => {
    const code = writtenFor(actual);
    const different = changed(actual, where, other);
    expect(Buffer.from(code).toString()).toBe(code);
    expect([code, matches(code, actual)]).toEqual([code, true]);
    expect([code, matches(code, different)]).toEqual([code, areEqual(actual, different)]);
    expect(argumentsOf(code)).toEqual([actual]);
  });
});

const twoValues = fc.oneof(
  fc.tuple(value, value),
  fc
    .tuple(value, fc.array(fc.tuple(steps, value), { minLength: 1, maxLength: 3 }))
    .map(([first, changes]) => [first, changes.reduce((last, change) => changed(last, ...change), first)]),
);

test('the code of one value, updated to another, matches it, and a second update changes nothing', () => {
  check([twoValues], ([before, after]) => {
    const code = updatedCode(writtenFor(before), [after]);
    expect(code).not.toMatch(/^LEFT/);
    expect([code, matches(code, after)]).toEqual([code, true]);
    expect(updatedCode(code, [after])).toBe(code);
  });
});

describe('code that a person has edited', () => {
  const gap = fc.constantFrom('', ' ', '\n', '\n  ', '\r\n\t', ' /* c */ ', ' // c, ]\n  ', '\n  // c\n  ');
  // Each leaf has a number of its own, written in a way that the command would never choose.
  const { shape } = fc.letrec((tie) => ({
    shape: fc.record({
      isList: fc.boolean(),
      hasLastComma: fc.boolean(),
      gap,
      items: fc.array(
        fc.record({
          gaps: fc.tuple(gap, gap, gap),
          fate: fc.constantFrom('stays', 'stays', 'stays', 'changes', 'goes', 'is followed'),
          part: fc.oneof({ maxDepth: 2 }, fc.constantFrom('literal', 'matcher'), tie('shape')),
        }),
        { maxLength: 4 },
      ),
    }),
  }));

  function build(whole) {
    let count = 0;
    const kept = [];
    const spaced = (space) => space.replace('c', () => `c${count++}c`);
    function visit(part, fate) {
      const number = ++count;
      if (typeof part === 'string') {
        const isMatcher = part === 'matcher' && fate === 'stays';
        const code = isMatcher ? `between( ${number},${number} )` : `${number}.0`;
        if (fate === 'stays') kept.push(code);
        return { code, value: fate === 'changes' ? -number : number };
      }
      const entries = [];
      const codes = part.items.map(({ gaps, fate: own, part: inner }) => {
        const name = `k${count++}`;
        const isGone = fate === 'goes' || own === 'goes';
        const item = visit(inner, isGone ? 'goes' : own === 'is followed' ? 'stays' : own);
        // A key of its own keeps a row from being taken for its neighbour.
        const isRow = part.isList && typeof inner !== 'string';
        const code = isRow ? `{ id: '${name}', row: ${item.code} }` : item.code;
        if (!isGone) entries.push([name, isRow ? { id: name, row: item.value } : item.value]);
        if (own === 'is followed') entries.push([`${name}new`, 'new']);
        return `${spaced(gaps[0])}${part.isList ? '' : `${name}:${spaced(gaps[1])}`}${code}${spaced(gaps[2])}`;
      });
      const inside = codes.join(',') + (part.hasLastComma && codes.length > 0 ? ',' : '') + spaced(part.gap);
      return part.isList
        ? { code: `[${inside}]`, value: entries.map(([, item]) => item) }
        : { code: `{${inside}}`, value: Object.fromEntries(entries) };
    }
    return { ...visit(whole, 'stays'), kept };
  }

  test('keeps each equal part, comment and matcher byte for byte', () => {
    checkOutcomes(
      ['changed', 'same'],
      [shape],
      (whole) => {
        const { code, value: actual, kept } = build(whole);
        const updated = updatedCode(code, [actual]);
        const comments = (source) => source.match(/\/\* c\d+c \*\/|\/\/ c\d+c[^\r\n]*/g);
        expect([code, updated]).toEqual([code, expect.not.stringMatching(/^LEFT/)]);
        expect([code, updated, matches(updated, actual)]).toEqual([code, updated, true]);
        expect([code, comments(updated)]).toEqual([code, comments(code)]);
        expect([code, updated, kept.filter((part) => !updated.includes(part))]).toEqual([code, updated, []]);
        return updated === code ? 'same' : 'changed';
      },
      5,
    );
  });
});
