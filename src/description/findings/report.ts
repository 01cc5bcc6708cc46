import { isObjectLike } from '../../value/read';
import { brandOf } from '../../value/type-of';
import { indentPhrase } from '../drawing/edit-phrase';
import { continued, type LazyPhrase, type Phrase, phrase, showsActualParts, textOf } from '../phrase';
import { summaryOfItem } from '../printing/summary';
import { ComparedValues } from '../sides/compared';
import type { Finding, Findings, GistUse, HintScope } from './finding';
import { NumberGaps } from './number-gaps';
import { type Path, pathText, type Step, stepAfter, stepText } from './path';

interface Section {
  readonly finding: Finding;
  readonly parent?: Section;
  readonly level: number;
  /** How many more differences it may show. */
  room: number;
}

/** Where a report is in the value, and inside which matchers. */
interface Position {
  readonly path?: Path;
  /** Describes the matcher that is being explained. */
  readonly expectation?: LazyPhrase;
  /** Whether that matcher is inside another, so that the "Expected:" line does not point it out. */
  readonly nested?: boolean;
  readonly negated?: boolean;
  /** Whether the value is an item of a collection, or inside one. */
  readonly inCollection?: boolean;
  /** The innermost item of a collection that is an object, and that holds the value or is the value. */
  readonly item?: { readonly path: Path; readonly value: object };
  /** Whether the value is left out of an editor's diff, as it is in one of several alternatives. */
  readonly skipsDiff?: boolean;
  /** The step to an item of this value, if the items have a name such as `(call 1)`. */
  readonly stepToItem?: (index: number) => Step;
}

interface CollectOptions {
  /** How many differences are counted at most. */
  readonly most?: number;
  /** The distance at which counting stops. */
  readonly bound?: number;
  readonly gist?: GistUse;
}

const MAX_LEVEL = 5;
const MAX_COUNTED = 50_000;

/** The distance of a value that is wrong as a whole. It is further from matching than a value with many wrong parts. */
export const WHOLLY_DIFFERENT = 1000;

/** A cursor that writes to the mismatch tree, at one path. Moving it makes a new one. */
export class Report {
  private constructor(
    private readonly findings: Findings,
    private readonly section: Section,
    readonly place: Position,
  ) {}

  /** Collects what `write` reports. Past `room` differences, they are only counted. */
  static collect(
    room: number,
    write: (report: Report) => void,
    { most = MAX_COUNTED, bound = Infinity, gist }: CollectOptions = {},
  ): Findings {
    const findings: Findings = {
      path: '',
      text: '',
      context: [],
      children: [],
      omitted: 0,
      hints: new Map(),
      gist,
      compared: room > 0 ? new ComparedValues() : undefined,
      distance: 0,
      latest: undefined,
      wrongTypes: 0,
      left: most,
      bound,
    };
    write(new Report(findings, { finding: findings, level: 0, room }, {}));
    return findings;
  }

  /** Whether a further difference would be shown. */
  get hasRoom(): boolean {
    for (let at: Section | undefined = this.section; at; at = at.parent) if (at.room <= 0) return false;
    return true;
  }

  /** Where equality notes what it compares, for an editor's diff. Under `not`, there is no diff. */
  get compared(): ComparedValues | undefined {
    return this.place.negated || this.place.skipsDiff ? undefined : this.findings.compared;
  }

  /** It is there only if the tree is for a message. The report of a released copy has none. */
  get gist(): GistUse | undefined {
    return this.findings.gist;
  }

  /** How many differences and headings the current list has, shown or not. */
  get counted(): number {
    const { children, omitted } = this.section.finding;
    return children.length + omitted;
  }

  /** Whether so many differences are counted that looking for more would only take time. */
  get exhausted(): boolean {
    const { left, distance, bound } = this.findings;
    return left <= 0 || distance >= bound;
  }

  /** Moves to a part of the value. With no step the path stays the same, as for one branch of `allOf`. */
  at(step?: Step): Report {
    const { path, expectation, negated, inCollection, item, skipsDiff, stepToItem } = this.place;
    const named = stepToItem && typeof step === 'number' ? stepToItem(step) : step;
    return new Report(this.findings, this.section, {
      path: named === undefined ? path : { parent: path, step: named },
      expectation,
      nested: true,
      negated,
      inCollection: inCollection || typeof step === 'number',
      item,
      skipsDiff,
      stepToItem: step === undefined ? stepToItem : undefined,
    });
  }

  /** Moves to an item of a collection. A difference inside the item then says which item that is. */
  atItem(step: Step, value: unknown): Report {
    const at = this.at(step);
    // What is only counted needs no context.
    const isObject = this.findings.compared && isObjectLike(value) && brandOf(value) !== 'Array';
    return isObject ? at.with({ item: { path: at.place.path as Path, value } }) : at;
  }

  /** How a message points at another item of this value, such as `[2]`. */
  nameOfItem(index: number): string {
    return stepText(this.place.stepToItem?.(index) ?? index);
  }

  with(change: Position): Report {
    return new Report(this.findings, this.section, { ...this.place, ...change });
  }

  /** Adds a difference. `distance` runs from 0, for almost right, to 1. */
  add(text: LazyPhrase, distance = 1): void {
    const { item, path } = this.place;
    // An item with another id is another item, however near the two ids are.
    this.findings.distance += path ? distance + Number(path.step === 'id') / 2 : distance * WHOLLY_DIFFERENT;
    this.findings.left--;
    const finding = (this.findings.latest = this.#append(text));
    if (!finding) return;
    for (let at: Section | undefined = this.section; at; at = at.parent) at.room--;
    if (!item || (path === item.path && showsActualParts(finding.text))) return;
    const summary = summaryOfItem(item.value, stepAfter(item.path, path));
    if (summary) finding.context.push({ path: pathText(item.path), text: summary });
  }

  /** Adds context about the current path to the latest difference, if that is shown. */
  addContext(text: () => Phrase | undefined, isAlwaysShown = false): void {
    const { latest } = this.findings;
    const shown = latest && text();
    if (shown) latest.context.push({ path: pathText(this.place.path), text: shown, isAlwaysShown });
  }

  /** Notes that the latest difference, whether or not it is shown, is between two numbers. */
  noteGap(actual: number, expected: number): void {
    const { path } = this.place;
    if (path) (this.section.finding.gaps ??= new NumberGaps()).add(path, actual, expected);
  }

  /** Counts against the value in the search for the nearest, without a difference to show. */
  addDistance(distance: number): void {
    this.findings.distance += distance;
  }

  /** Notes that the latest difference is a value of the wrong type. */
  countWrongType(): void {
    this.findings.wrongTypes++;
  }

  /** Lets the "Expected:" line mark the characters that differ. */
  markExpected(marked: Phrase): void {
    this.findings.markedExpected ??= marked;
  }

  /** Adds what was found, and what was expected where the "Expected:" line does not make that plain. */
  found(text: LazyPhrase, distance?: number): void {
    const { nested, negated, expectation } = this.place;
    this.add(() => {
      const words = text();
      if (!nested || !expectation) return words;
      // Several lines have their own account of what was expected.
      if (textOf(words).includes('\n')) return indentPhrase(words, '  ');
      return continued(words, ', ', phrase`expected ${negated ? 'not ' : ''}${expectation()}`);
    }, distance);
  }

  /** Adds a heading, and moves under it. */
  under(text: LazyPhrase): Report {
    return this.#open(text, 1, false);
  }

  /** Moves under the number of one alternative, which gets its share of the room that is left. */
  alternative(index: number, total: number): Report {
    return this.#open(() => `${index + 1}.`, total - index, true).with({ skipsDiff: true });
  }

  /** Counts differences that were not kept. */
  omit(amount: number): void {
    this.section.finding.omitted += amount;
  }

  /** Adds advice, shown once after the differences. */
  hint(text: string, scope: HintScope = 'message'): void {
    if (this.findings.hints.size < 2) this.findings.hints.set(text, scope);
  }

  /** Sets the advice with which the message ends, such as a command to run. */
  closingHint(text: string): void {
    this.findings.closingHint ??= text;
  }

  causedBy(error: Error): void {
    this.findings.cause ??= error;
  }

  #open(text: LazyPhrase, shares: number, isNumber: boolean): Report {
    const parent = this.section;
    if (parent.level >= MAX_LEVEL) return this;
    const finding = this.#append(text, isNumber) ?? {
      path: '',
      text: '',
      context: [],
      children: [],
      omitted: 0,
    };
    const room = Math.max(Math.floor(parent.room / shares), 1);
    return new Report(this.findings, { finding, parent, level: parent.level + 1, room }, this.place);
  }

  #append(text: LazyPhrase, isNumber = false): Finding | undefined {
    const parent = this.section.finding;
    if (!this.hasRoom) return void parent.omitted++;
    const finding = {
      path: isNumber ? '' : pathText(this.place.path),
      text: text(),
      isNumber,
      context: [],
      children: [],
      omitted: 0,
    };
    parent.children.push(finding);
    return finding;
  }
}
