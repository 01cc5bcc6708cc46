import { isArray } from '../value/read';
import type { Description, SelfDescribing } from './description';
import { settings } from './settings';

/**
 * Collects text. It is handed the way to print a value, because a value may hold matchers, and printing those
 * needs a description in turn.
 */
export class TextDescription implements Description {
  #text = '';
  readonly #print: (value: unknown) => string;

  constructor(print: (value: unknown) => string) {
    this.#print = print;
  }

  appendText(text: string): this {
    this.#text += text;
    return this;
  }

  appendValue(value: unknown): this {
    return this.appendText(this.#print(value));
  }

  appendDescriptionOf(value: SelfDescribing): this {
    value.describeTo(this);
    return this;
  }

  appendValueList(start: string, separator: string, end: string, values: Iterable<unknown>): this {
    return this.appendText(start)
      .#join(separator, values, (value) => this.appendValue(value))
      .appendText(end);
  }

  appendList(start: string, separator: string, end: string, values: Iterable<SelfDescribing>): this {
    return this.appendText(start)
      .#join(separator, values, (value) => this.appendDescriptionOf(value))
      .appendText(end);
  }

  /** The text so far. */
  toString(): string {
    return this.#text;
  }

  // Stops at what a message could hold, so that a huge or endless list costs no more than that.
  #join<T>(separator: string, values: Iterable<T>, append: (value: T) => void): this {
    const limit = Math.min(settings.maxMessageLength, 1e6);
    const start = this.#text.length;
    let done = 0;
    for (const value of values) {
      if (done > 0) this.#text += separator;
      if (done > limit || this.#text.length - start > limit) {
        return this.appendText(isArray(values) ? `… ${values.length - done} more` : '…');
      }
      append(value);
      done++;
    }
    return this;
  }
}
