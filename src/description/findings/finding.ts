import { type Phrase, showsExpected } from '../phrase';
import type { ComparedValues } from '../sides/compared';
import type { NumberGaps } from './number-gaps';

/** A node of the mismatch tree: one difference, or a heading over some. */
export interface Finding {
  readonly path: string;
  readonly text: Phrase;
  /** The text for `mismatches`, if `text` has been given its form for a message. */
  readonly plainText?: Phrase;
  readonly context: Context[];
  readonly children: Finding[];
  /** Whether this is the number of an alternative. If only one difference is under it, the two share a line. */
  readonly isNumber?: boolean;
  /** How many children were only counted. */
  omitted: number;
  /** The differences of numbers among its children. They are kept only for a message. */
  gaps?: NumberGaps;
}

/** What a message shows after a difference, to say where it is. `describeMismatch` leaves it out. */
export interface Context {
  /** The path of what it is about. Several differences in a row share their context about one thing. */
  readonly path: string;
  /** What that thing is, or a diff of items. */
  readonly text: Phrase;
  /** Whether it is shown even under a heading that shows the whole value. */
  readonly isAlwaysShown?: boolean;
}

/** The mismatch tree of one failure. */
export interface Findings extends Finding {
  readonly hints: Map<string, HintScope>;
  /** The advice with which the message ends, however many other hints it has. */
  closingHint?: string;
  /** It is there only if the tree is for a message. A tree inside that one shares it. */
  readonly gist: GistUse | undefined;
  /** What equality compared. It is not kept if the differences are only counted. */
  readonly compared: ComparedValues | undefined;
  /** How far the value was from matching, for choosing the nearest of several candidates. */
  distance: number;
  /** The first error that was thrown where none was expected, or was not the one expected. */
  cause?: Error;
  /** The expected value with its changed characters marked, if it differs from the actual value as a whole. */
  markedExpected?: Phrase;
  /** The difference that was added last, if it is shown. */
  latest: Finding | undefined;
  /** How many of the differences are only that a value has the wrong type for a matcher. */
  wrongTypes: number;
  /** How many more differences are worth counting. */
  left: number;
  /** Counting stops at this distance, because another candidate is then nearer. */
  readonly bound: number;
}

/** Whether a gist, such as "another order", has taken the place of some differences. `mismatches` then needs a tree of its own. */
export interface GistUse {
  isUsed: boolean;
}

/**
 * Where a hint is shown. Users' tests compare the text of `describeMismatch`, so a new hint is only for the message. The
 * hints that 0.3.0 had are in the mismatch too.
 */
export type HintScope = 'message' | 'mismatch too';

/** Whether the differences make sense without the expected value. A bare "was …" does not. */
export function saysWhatWasWanted({ children }: Finding): boolean {
  return children.every(
    (child) =>
      showsExpected(child.text) || (child.children.length > 0 ? saysWhatWasWanted(child) : child.path !== ''),
  );
}

/** The line above several differences. */
export function countOfDifferences({ children, omitted, left }: Findings): string {
  return `${left > 0 ? '' : 'at least '}${children.length + omitted} differences`;
}
