import { appendAll } from './append-list';
import type { Description, SelfDescribing } from './description';
import { print } from './printing/print';

/**
 * A {@link Description} that collects text, which `toString()` returns.
 *
 * @example
 * ```ts
 * const description = new StringDescription();
 * between(2, 4).describeMismatch(5, description);
 * assertThat(description.toString(), is('was <5>'));
 * ```
 */
export class StringDescription implements Description {
  #text = '';

  appendText(text: string): this {
    this.#text += text;
    return this;
  }

  appendValue(value: unknown): this {
    return this.appendText(print(value));
  }

  appendDescriptionOf(value: SelfDescribing): this {
    value.describeTo(this);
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

  /** The text so far. */
  toString(): string {
    return this.#text;
  }

  #appendAll<T>(separator: string, values: Iterable<T>, append: (value: T) => void): void {
    const addWords = (words: string): void => void (this.#text += words);
    appendAll({ length: () => this.#text.length, addWords }, separator, values, append);
  }
}
