import { holdsLines } from '../drawing/break-lines';
import { cutValues } from '../drawing/cut-values';
import { forMessage } from '../drawing/for-message';
import { choice, lengthOf, type Phrase, textOf, valueNode } from '../phrase';
import { windowWidth } from '../settings';
import { clip } from '../text';

/** How many characters of a value are shown on its line, apart from the notes on what was left out. */
function lineWidth(): number {
  return Math.floor(windowWidth() * 0.45);
}

/** Whether a printed value takes one line of a message as it is. */
export function fitsOneLine(printed: Phrase): boolean {
  return lengthOf(printed) <= lineWidth() + 20 && !holdsLines(forMessage(printed));
}

/** The start of a printed value, as text that the layout does not break into lines. */
export function cutToLine(printed: Phrase): Phrase {
  const role = typeof printed === 'object' && printed.kind === 'value' ? printed.role : 'actual';
  return valueNode(clip(textOf(cutValues(forMessage(printed), lineWidth())), 2 * lineWidth()), role);
}

/** A printed value, of which a message shows only one line. */
export function onOneLine(printed: Phrase): Phrase {
  return fitsOneLine(printed) ? printed : choice(printed, cutToLine(printed));
}
