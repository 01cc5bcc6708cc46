/**
 * What is known of an `A` after a match. The index hides `A` from the compiler, which would otherwise infer
 * the literal type `5` for `assertThat(5, not(6))` and reject it.
 */
export type Narrowed<A, Proven> = unknown extends Proven ? [A][0] : Proven;

/** An `A`. The rest only shows the compiler that what is asserted of the parameter fits its type. */
export type Actual<A, Proven> = A | NoInfer<Narrowed<A, Proven>>;

/** The type of an `A` that has matched. */
export type Proved<A, Proven> = unknown extends Proven
  ? A
  : A extends Proven
    ? A
    : Proven extends A
      ? Proven
      : [Extract<A, object>] extends [never]
        ? never
        : A & Proven;
