import type { Description, SelfDescribing } from '../../description/description';
import { StringDescription } from '../../description/string-description';
import { CANNOT_JUDGE } from '../../equality/verdict';
import { APPEND_MISMATCH, appendMismatch, type InnerMismatch } from '../judging/written-mismatch';

/**
 * The `Description` that a matcher in Java's diagnosing style writes to while it decides. It only notes each call, since
 * the assertion may still pass, and then no text is needed.
 */
export class RecordingDescription implements Description {
  readonly #calls: ((description: Description) => unknown)[] = [];
  #hasUnjudgedPart = false;

  get isEmpty(): boolean {
    return this.#calls.length === 0;
  }

  /** Whether an inner matcher that was asked for its mismatch could not judge its value. */
  get hasUnjudgedPart(): boolean {
    return this.#hasUnjudgedPart;
  }

  appendText(text: string): this {
    return this.#record((to) => to.appendText(text));
  }

  appendValue(value: unknown): this {
    return this.#record((to) => to.appendValue(value));
  }

  appendDescriptionOf(value: SelfDescribing): this {
    return this.#record((to) => to.appendDescriptionOf(value));
  }

  appendValueList(start: string, separator: string, end: string, values: Iterable<unknown>): this {
    return this.#record((to) => to.appendValueList(start, separator, end, values));
  }

  appendList(start: string, separator: string, end: string, values: Iterable<SelfDescribing>): this {
    return this.#record((to) => to.appendList(start, separator, end, values));
  }

  [APPEND_MISMATCH](inner: InnerMismatch): void {
    this.#hasUnjudgedPart ||= inner.verdict === CANNOT_JUDGE;
    this.#record((to) => appendMismatch(to, inner));
  }

  /** Makes the calls that were noted. */
  writeTo(description: Description): void {
    for (const call of this.#calls) call(description);
  }

  toString(): string {
    const description = new StringDescription();
    this.writeTo(description);
    return description.toString();
  }

  #record(call: (description: Description) => unknown): this {
    this.#calls.push(call);
    return this;
  }
}
