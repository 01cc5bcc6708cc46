/**
 * An `A`. `Proven` only shows the compiler that what is asserted of the parameter fits its type. The last member
 * marks the union as not yet inferred, or a generic call as the actual would take `never` from it.
 */
export type Actual<A, Proven> = A | NoInfer<Proven> | { '~proven': Proven };

/**
 * What is known of an `A` after a match. The index hides `A` from the compiler, which would otherwise infer
 * the literal type `5` for `assertThat(5, not(6))` and reject it.
 */
export type Narrowed<A, Proven> = unknown extends Proven ? [A][0] : KeepingAny<[A][0], Proven> & Proven;

/** An `any` gives way only to a type that says what can be done with it. */
type KeepingAny<A, Proven> = unknown[] extends Proven
  ? IfAny<A, object extends Proven ? A : A[]>
  : ((...args: never[]) => unknown) extends Proven
    ? IfAny<A, A>
    : unknown;

type IfAny<A, Then> = 0 extends 1 & A ? Then : unknown;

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
