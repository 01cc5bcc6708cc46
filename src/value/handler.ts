/**
 * Tells the library how to compare and print the values of one type. It needs at least one of the three methods.
 * See {@link registerType}.
 *
 * @example
 * ```ts
 * const byHref: TypeHandler<URL> = { data: (url) => url.href.toLowerCase() };
 * const undo = registerType(URL, byHref);
 * assertThat(new URL('http://h/A'), equalTo(new URL('http://h/a')));
 * undo();
 * ```
 */
export interface TypeHandler<T> {
  /** Gives what is compared, paired and printed in place of the value. Paths and matchers reach into it. */
  data?: (value: T) => unknown;
  /** Decides alone whether two values are equal. */
  equals?: (actual: T, expected: T) => boolean;
  /** Gives the text that messages show for the value. */
  print?: (value: T) => string;
}

/** A `TypeHandler` together with the test for the objects that it covers. */
export interface Handler<T = object> {
  covers?(value: object): boolean;
  data?(value: T): unknown;
  /** A library's handler may answer `undefined`, which leaves the decision to `data`. */
  equals?(actual: T, expected: T): boolean | undefined;
  print?(value: T, printPart: (part: unknown) => string): string;
  /** The name for messages, if the name of the class is minified or says nothing. */
  name?(value: T): unknown;
  /** The call through which a user gave the handler. A library's handler has none. */
  readonly givenTo?: 'registerType' | 'compareBy';
}

/** The handler for a library's class. It covers the instances whose class has all the `members`, and that pass `covers`. */
export interface ClassHandler<T = object> extends Handler<T> {
  readonly members: readonly PropertyKey[];
}
