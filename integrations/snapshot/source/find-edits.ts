// Follows a recorded change through the code of a snapshot, and decides what to write at each place.
import type * as B from '@babel/types';
import type { Change, Differs, FieldsTree, KeyChange, ListChange, ListTree, Tree } from '../record';
import { CallEditor, type Entry, type NewCode } from './call-editor';
import type { MatcherNames } from './imports';
import { excerpt, leave } from './left';
import {
  type FieldsLiteral,
  keyOf,
  type Literal,
  literalOf,
  partsIn,
  propertyOf,
  unwrapped,
  usersPartIn,
} from './literals';
import { commentsIn, endOf, type Source, startOf } from './parse';
import type { SnapshotCall } from './snapshot-calls';
import type { Style } from './style';
import { stepTo } from './text-code';
import { matcherOfType, OWN_MATCHERS } from './unsteady';
import { briefCode, CodeWriter } from './value-code';

const MAX_LINES = 2000;
const NOT_THE_CODE_THAT_RAN =
  'the code that ran is not the code in this file. If the tests run from a build, make the command build them first';

/** What this command has written into one snapshot. */
export interface Written {
  /** The text between the brackets. */
  readonly text: string;
  /** The matchers that it needs to have imported. */
  readonly matchers: readonly string[];
  /** The `id` of each place that had no literal before this command. A last `/` stands for the places inside, and not for that one. */
  readonly newPlaces: readonly string[];
  /** Each part that became a matcher, as `.id: isString()`. */
  readonly unsteadyParts: readonly string[];
}

export interface EditContext {
  readonly source: Source;
  readonly style: Style;
  readonly names: MatcherNames;
}

/** A part of a snapshot: its code, and the actual value there. */
interface Place {
  readonly node: B.Node;
  readonly value: Tree;
  /** For a reader, such as `.users[0]`. */
  readonly path: string;
  /** The keys and indexes that lead there in the new code. */
  readonly id: string;
  /** The entry of a Map is an array, whose two items have no path of their own. */
  readonly isEntry?: boolean;
  /** A constructor would turn a matcher there into text. */
  readonly isErrorMessage?: boolean;
}

/** The new argument of a snapshot. If this command has `earlier` written it, then whatever differs now is not steady. */
export function rewrite(
  context: EditContext,
  call: SnapshotCall,
  record: Differs,
  earlier?: Written,
): Written {
  return new EditSearch(context, call, earlier).run(record);
}

class EditSearch {
  readonly #editor: CallEditor;
  readonly #writer: CodeWriter;
  readonly #matchers: Set<string>;
  readonly #newPlaces: string[];
  readonly #unsteadyParts: string[];

  constructor(
    private readonly context: EditContext,
    private readonly call: SnapshotCall,
    private readonly earlier: Written | undefined,
  ) {
    this.#editor = new CallEditor(context.source, call, context.style);
    this.#matchers = new Set(earlier?.matchers);
    this.#newPlaces = [...(earlier?.newPlaces ?? [])];
    this.#unsteadyParts = [...(earlier?.unsteadyParts ?? [])];
    this.#writer = new CodeWriter(context.style, (name) => {
      this.#matchers.add(name);
      return context.names.localName(name);
    });
  }

  run({ value, change }: Differs): Written {
    const node = this.call.node.arguments.at(0);
    if (node?.type === 'SpreadElement') leave('its argument is a spread');
    if (!node !== !change) leave(NOT_THE_CODE_THAT_RAN);
    if (node && change) this.#follow({ node, value, path: '', id: '' }, change);
    else {
      this.#editor.fill((at) => this.#writer.code(value, '', at));
      this.#newPlaces.push('/');
    }
    const text = this.#editor.finish();
    if (text.split('\n', MAX_LINES + 1).length > MAX_LINES) {
      leave('its code would have over 2,000 lines. Take a snapshot of a part of the value');
    }
    if (text === this.context.source.text.slice(this.call.start, this.call.end)) {
      leave(
        'it does not match, although its code is already that of the value. Check that no import hides a name such as Map or Date',
      );
    }
    return {
      text,
      matchers: [...this.#matchers],
      newPlaces: this.#newPlaces,
      unsteadyParts: this.#unsteadyParts,
    };
  }

  #follow(place: Place, change: Change): void {
    const literal = literalOf(place.node) ?? this.#leaveToUser(place.node, place);
    if (change.kind === 'whole') return this.#replace(place, literal);
    if (literal.type !== place.value.type) {
      leave(
        place.value.type === 'unwritable'
          ? `${place.path || 'the value'} is ${place.value.what}`
          : NOT_THE_CODE_THAT_RAN,
      );
    }
    if (change.kind === 'fields') this.#followFields(place, literal as FieldsLiteral, change.keys);
    else this.#followItems(place, literal, change);
  }

  #replace(place: Place, literal: Literal): void {
    const { node, value, path, id } = place;
    if (this.earlier) return this.#makeMatcher(place, literal);
    const own = usersPartIn(node);
    if (own) this.#leaveToUser(own, place);
    this.#editor.replace(unwrapped(node), (at) => this.#writer.code(value, path, at));
    if (partsIn(literal).length === 0) this.#newPlaces.push(`${id}/`);
  }

  #makeMatcher(place: Place, literal: Literal): void {
    const isNew = this.#newPlaces.some((id) =>
      id.endsWith('/') ? place.id.startsWith(id) : `${place.id}/`.startsWith(`${id}/`),
    );
    const name = isNew && !place.isErrorMessage ? matcherOfType(literal, place.value) : undefined;
    if (!name) this.#leaveAsUnsteady(place);
    this.#editor.replace(place.node, () => this.#writer.matcher(name));
    this.#unsteadyParts.push(`${place.path}: ${name}()`);
  }

  #followFields(place: Place, literal: FieldsLiteral, changes: readonly KeyChange[]): void {
    const { object, args } = literal;
    const fields = new Map((place.value as FieldsTree).fields);
    const resized = changes.filter(([, change]) => typeof change === 'string');
    if (this.earlier && resized.length > 0) this.#leaveAsUnsteady(place);
    const nodeOf = (key: string): B.Node | undefined =>
      (object && propertyOf(object, key)?.value) ?? args?.get(key);
    // The arguments of an error's constructor can be changed in place, but cannot come or go.
    const isOutOfReach = ([key, change]: KeyChange): boolean =>
      typeof change === 'string' ? !object || /^(message|cause|errors)$/.test(key) : !nodeOf(key);
    if (args ? changes.some(isOutOfReach) : this.#isRewrittenWhole(place, literal, fields.size)) {
      return this.#replace(place, literal);
    }

    const removed = new Set<B.Node>();
    const added = new Set<string>();
    for (const [key, change] of changes) {
      if (change === 'added') {
        added.add(key);
        continue;
      }
      const path = place.path + stepTo(key);
      const node =
        nodeOf(key) ??
        leave(
          `${path} differs, and its value comes from a spread, a method or a computed key. Correct it by hand`,
        );
      if (change === 'removed') {
        const own = usersPartIn(node);
        if (own) {
          leave(
            `${path} is missing, but your own code ${this.#codeOf(own)} asks for it. If that is intended, remove the key by hand`,
          );
        }
        removed.add(propertyOf(object as B.ObjectExpression, key) as B.Node);
      } else {
        const isErrorMessage = key === 'message' && node === args?.get(key);
        this.#follow(
          {
            node,
            value: fields.get(key) as Tree,
            path,
            id: `${place.id}/${JSON.stringify(key)}`,
            isErrorMessage,
          },
          change,
        );
      }
    }
    if (object && resized.length > 0) {
      const kept = object.properties.filter((property) => !removed.has(property));
      this.#editor.setEntries(object, this.#withNewKeys(place, kept, fields, added));
    }
  }

  /** A new key stands after the key that comes before it in the actual value. */
  #withNewKeys(
    { path, id }: Place,
    kept: readonly B.Node[],
    fields: ReadonlyMap<string, Tree>,
    added: ReadonlySet<string>,
  ): Entry[] {
    const keptByKey = new Map(kept.map((property) => [keyOf(property), property]));
    const following = new Map<B.Node | undefined, NewCode[]>();
    // A spread may hold `undefined` for a new key, so that key must come after it.
    const hasSpread = keptByKey.has(undefined);
    let previous = hasSpread ? kept.at(-1) : undefined;
    for (const [key, value] of fields) {
      if (!added.has(key)) previous = (hasSpread ? undefined : keptByKey.get(key)) ?? previous;
      else {
        const code: NewCode = (at) => this.#writer.code(value, path + stepTo(key), at, key);
        if (!following.get(previous)?.push(code)) following.set(previous, [code]);
        this.#newPlaces.push(`${id}/${JSON.stringify(key)}`);
      }
    }
    return [
      ...(following.get(undefined) ?? []),
      ...kept.flatMap((property) => [property, ...(following.get(property) ?? [])]),
    ];
  }

  #followItems(place: Place, literal: Literal, { length, pairs }: ListChange): void {
    const { type, items } = place.value as ListTree;
    const array = 'array' in literal ? literal.array : undefined;
    const isResized = pairs.some(({ from, to }) => from === undefined || to === undefined);
    if (this.earlier && isResized) this.#leaveAsUnsteady(place);
    if (!array || this.#isRewrittenWhole(place, literal, items.length)) return this.#replace(place, literal);

    const elementAt =
      elementFinder(array, length) ??
      leave(
        `the code of ${place.path || 'the value'} has holes or repeats, so its items cannot be told apart. Correct it by hand`,
      );
    const inSpread = (): never =>
      leave(`${place.path || 'the value'} differs in the items that come from a spread. Correct it by hand`);
    const entries: Entry[] = [];
    let count = 0;
    for (const [turn, { from, to, change }] of pairs.entries()) {
      const node = from === undefined ? undefined : elementAt(from);
      if (to === undefined) {
        this.#requireRemovable(node ?? inSpread(), `${place.path}[${from}]`);
        continue;
      }
      const [value, id] = [items[to], `${place.id}/${count++}`];
      const path = place.path + (place.isEntry ? '' : type === 'map' ? this.#stepToEntry(value) : `[${to}]`);
      if (from === undefined) {
        const next = pairs.slice(turn).find((pair) => pair.from !== undefined)?.from ?? length;
        if (next > 0 && next < length && !elementAt(next) && !elementAt(next - 1)) inSpread();
        entries.push((at) => this.#writer.code(value, path, at));
        this.#newPlaces.push(id);
      } else {
        if (change) {
          this.#follow({ node: node ?? inSpread(), value, path, id, isEntry: type === 'map' }, change);
        }
        if (node) entries.push(node);
        else if (from === 0 || elementAt(from - 1)) entries.push(...spreadPartOf(array));
      }
    }
    if (!isResized) return;
    // A spread that gave no items has had no turn above.
    if (!spreadPartOf(array).every((node) => entries.includes(node))) inSpread();
    this.#editor.setEntries(array, entries);
  }

  /** A list or an object that was empty, or that becomes empty, is laid out anew, unless it holds a comment or the user's code. */
  #isRewrittenWhole({ node }: Place, literal: Literal, newSize: number): boolean {
    const isEmpty = partsIn(literal).length === 0 || newSize === 0;
    return (
      isEmpty &&
      !usersPartIn(node) &&
      commentsIn(this.context.source, startOf(node), endOf(node)).length === 0
    );
  }

  /** A row that has gone takes with it the matchers that the command writes. Any other code of the user's is never removed. */
  #requireRemovable(node: B.Node, path: string): void {
    const ownCodes = OWN_MATCHERS.map((name) => `${this.context.names.localName(name)}()`);
    const own = usersPartIn(node, (part) => part !== node && ownCodes.includes(this.#codeOf(part)));
    if (own) {
      leave(
        `the item ${path} has gone, but your own code ${this.#codeOf(own)} asks for it. If that is intended, remove the item by hand`,
      );
    }
  }

  #stepToEntry(entry: Tree): string {
    return entry.type === 'array' ? `.get(${briefCode(entry.items[0], this.context.style)})` : '';
  }

  #leaveToUser(own: B.Node, { value, path }: Place): never {
    const found = briefCode(value, this.context.style);
    return leave(
      `${path || 'the value'} was ${found}, which your own code ${this.#codeOf(own)} does not match. Correct the program, or that code`,
    );
  }

  #leaveAsUnsteady({ node, value, path }: Place): never {
    const found = briefCode(value, this.context.style);
    return leave(
      `${path || 'the value'} is not steady: it was ${this.#codeOf(node)} in one run, and ${found} in the next. Make it steady, or write a matcher for it`,
    );
  }

  #codeOf(node: B.Node): string {
    return excerpt(this.context.source.text.slice(startOf(node), endOf(node)));
  }
}

/** The elements of a list from its first spread to its last. Which items come from these cannot be told. */
function spreadPartOf({ elements }: B.ArrayExpression): B.Node[] {
  const isSpread = (element: B.Node | null): boolean => element?.type === 'SpreadElement';
  return elements.slice(
    Math.max(elements.findIndex(isSpread), 0),
    elements.findLastIndex(isSpread) + 1,
  ) as B.Node[];
}

/** Gives the function that finds the code of an item, in a list that has `length` items when it runs. */
function elementFinder(
  array: B.ArrayExpression,
  length: number,
): ((index: number) => B.Node | undefined) | undefined {
  const elements = array.elements as B.Node[];
  const spread = spreadPartOf(array);
  if (array.elements.includes(null) || (spread.length === 0 && elements.length !== length)) return undefined;
  const before = spread.length > 0 ? elements.indexOf(spread[0]) : length;
  const after = elements.length - before - spread.length;
  return (index) =>
    index < before ? elements[index] : index >= length - after ? elements.at(index - length) : undefined;
}
