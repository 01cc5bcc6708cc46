/**
 * Something that can say what it is. Every matcher is one.
 *
 * @example
 * ```ts
 * const answer: SelfDescribing = { describeTo: (description) => description.appendText('the answer') };
 * assertThat(new StringDescription().appendDescriptionOf(answer), hasToString('the answer'));
 * ```
 */
export interface SelfDescribing {
  /** Appends a noun phrase that reads well after "Expected:". */
  describeTo(description: Description): void;
}

/**
 * Where a matcher writes what it expects, or what it found. Each method returns the description.
 *
 * @example
 * ```ts
 * const description: Description = new StringDescription();
 * description.appendText('one of ').appendValueList('(', ' or ', ')', [1, 'a']);
 * assertThat(description, hasToString('one of (<1> or "a")'));
 * ```
 */
export interface Description {
  /** Appends the text as it is. */
  appendText(text: string): this;
  /** Appends a value as failure messages print it: escaped, and shortened if it is large. */
  appendValue(value: unknown): this;
  /** Appends what a matcher, or anything else that describes itself, says. */
  appendDescriptionOf(value: SelfDescribing): this;
  /** Appends values between `start` and `end`, with `separator` between them. */
  appendValueList(start: string, separator: string, end: string, values: Iterable<unknown>): this;
  /** Appends descriptions between `start` and `end`, with `separator` between them. */
  appendList(start: string, separator: string, end: string, values: Iterable<SelfDescribing>): this;
}
