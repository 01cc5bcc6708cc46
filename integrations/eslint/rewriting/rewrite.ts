import type * as ES from 'estree';
import type { Writer } from './writer';

/** One `expect(actual).….toSomething(...args)`. */
export interface Expectation {
  readonly actual: ES.Node;
  readonly args: readonly ES.Node[];
  readonly negated: boolean;
}

/** The code of each argument of a call. */
export type Example = readonly string[];

/** How one of the runner's matchers becomes one of ours. */
export interface Rewrite {
  /** A call is rewritten only with as many arguments as one of these has. The migration guide is made from them. */
  readonly examples: readonly Example[];
  /** Whether any number of arguments will do instead. */
  readonly takesAny?: boolean;
  /** Whether the matcher rejects no more than the runner's does, so that its negation is safe too. */
  readonly negates?: boolean | ((expectation: Expectation) => boolean);
  /** The matcher, or nothing if there is none that is sure to be as strict. */
  matcher(write: Writer, args: readonly ES.Node[], expectation: Expectation): string | false | undefined;
}

/** By the name of the runner's matcher. */
export type Rewrites = Readonly<Record<string, Rewrite>>;
