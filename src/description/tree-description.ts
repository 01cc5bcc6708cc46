import { inherits } from '../value/classes';
import { appendAll } from './append-list';
import type { Description, SelfDescribing } from './description';
import { group, lengthOf, type Phrase, type Role, textOf } from './phrase';

/**
 * The key of the method that takes a phrase. It is registered, so that the matchers of every copy of this version find
 * it. A change to the nodes that an older copy could not follow needs a new version here.
 */
const APPEND_PHRASE: unique symbol = Symbol.for('hamcrest-ts.append-phrase.v2');

/** The description that the library hands to a matcher. It collects nodes. */
export class TreeDescription implements Description {
  #parts: Phrase[] = [];
  #length = 0;
  #role: Role;
  readonly #show: (value: unknown, role: Role) => Phrase;

  /**
   * `role` is that of the values that are appended. The printer is handed in as `show`, because a value may hold
   * matchers, and printing those needs a description in turn.
   */
  constructor(show: (value: unknown, role: Role) => Phrase, role: Role) {
    this.#show = show;
    this.#role = role;
  }

  appendText(text: string): this {
    // JavaScript callers pass numbers too.
    return this[APPEND_PHRASE](`${text}`);
  }

  appendValue(value: unknown): this {
    return this[APPEND_PHRASE](this.#show(value, this.#role));
  }

  appendDescriptionOf(value: SelfDescribing): this {
    const [start, role] = [this.#parts.length, this.#role];
    this.#role = 'expected';
    try {
      value.describeTo(this);
    } finally {
      this.#role = role;
    }
    this.#parts.push(group(this.#parts.splice(start), 'expected'));
    return this;
  }

  appendValueList(start: string, separator: string, end: string, values: Iterable<unknown>): this {
    this.appendText(start).#appendAll(separator, values, (value) => this.appendValue(value));
    return this.appendText(end);
  }

  appendList(start: string, separator: string, end: string, values: Iterable<SelfDescribing>): this {
    this.appendText(start).#appendAll(separator, values, (value) => this.appendDescriptionOf(value));
    return this.appendText(end);
  }

  [APPEND_PHRASE](node: Phrase): this {
    this.#parts.push(node);
    this.#length += lengthOf(node);
    return this;
  }

  /** All that was appended. */
  toPhrase(): Phrase {
    return group(this.#parts);
  }

  toString(): string {
    return textOf(this.toPhrase());
  }

  #appendAll<T>(separator: string, values: Iterable<T>, append: (value: T) => void): void {
    const addWords = (words: string): void => void this.appendText(words);
    appendAll({ length: () => this.#length, addWords }, separator, values, append);
  }
}

/** Appends a phrase to any description. One that does not collect nodes, such as a user's own, gets the text. */
export function appendPhrase(description: Description, node: Phrase): void {
  if (inherits(description, APPEND_PHRASE)) (description as TreeDescription)[APPEND_PHRASE](node);
  else description.appendText(textOf(node));
}
