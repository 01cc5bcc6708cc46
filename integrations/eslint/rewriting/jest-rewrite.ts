import type * as ES from 'estree';
import type { Subject } from './matchers';
import type { Writer } from './writer';

/** One `expect(actual).….toSomething(...args)`. */
export interface Expectation {
  readonly subject: Subject;
  readonly args: readonly ES.Node[];
  readonly negated: boolean;
}

/** The code of each argument of a call. */
export type Example = readonly string[];

/** How one matcher of Jest or Vitest becomes a matcher of this library. */
export interface Rewrite {
  /** A call is rewritten only with as many arguments as one of these has. The migration guide is made from them. */
  readonly examples: readonly Example[];
  /** Whether any number of arguments will do instead. */
  readonly takesAny?: boolean;
  /** Whether the matcher rejects no more than the runner's does, so that its negation is safe too. */
  readonly negates?: boolean | ((expectation: Expectation) => boolean);
  /** The matcher, or `false` if the arguments do not show which matcher is as strict. */
  matcher(write: Writer, args: readonly ES.Node[], expectation: Expectation): string | false;
}

/** By the name of the runner's matcher. */
export type Rewrites = Readonly<Record<string, Rewrite>>;
