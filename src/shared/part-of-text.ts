// Our matchers of a text take a plain string for the whole text. Those of Jest take it for a part.
import type { DoubtFinder } from './doubts';
import type { Hint } from './hints';

const ADVICE = 'a string must be the whole text. For a part of it, write containsString(…) or a RegExp.';

/** How many characters are shown on each side of the part. */
const AROUND = 40;

interface Appendable {
  appendText(text: string): this;
  appendValue(value: unknown): this;
}

/** For a short text, such as the value of an attribute, which a test nearly always means whole. */
export function hintForPartOfText(expected: string): Hint {
  return (actual) => (hasPart(actual, expected) && !differsOnlyAtEnds(actual, expected) ? ADVICE : undefined);
}

/** For a text in which a test often looks for a part, such as a message or a body. */
export function doubtAboutPartOfText(expected: string): DoubtFinder {
  return (actual, isNegated) => {
    if (!hasPart(actual, expected) || (!isNegated && differsOnlyAtEnds(actual, expected))) return undefined;
    const start = Math.max(actual.indexOf(expected) - AROUND, 0);
    const end = actual.indexOf(expected) + expected.length + AROUND;
    return {
      because: (description: Appendable) =>
        description
          .appendText(start > 0 ? '…' : '')
          .appendValue(actual.slice(start, end))
          .appendText(`${end < actual.length ? '…' : ''} contains `)
          .appendValue(expected),
      advice: `${ADVICE} To mean the whole text, write equalTo(…).`,
    };
  };
}

function hasPart(actual: unknown, expected: string): actual is string {
  return typeof actual === 'string' && expected !== '' && actual.includes(expected);
}

/** A failure then shows the white space, and a search for a part would be the wrong fix. */
function differsOnlyAtEnds(actual: string, expected: string): boolean {
  return actual.trim() === expected.trim();
}
