/** An `A`. `Proven` is there only because the type that a function asserts must fit the type of its parameter. */
export type Actual<A, Proven> = A | NoInfer<Proven> | NotYetInferred<Proven>;

/**
 * Keeps a generic call, given as the actual value, from inferring its own type from `Actual`. The compiler ignores a union
 * that has an interface with a type argument that is not known yet. It does not do so for a type alias.
 */
interface NotYetInferred<Proven> {
  '~proven': Proven;
}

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
