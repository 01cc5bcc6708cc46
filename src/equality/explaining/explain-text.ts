import type { Report } from '../../description/findings/report';
import { choice, phrase } from '../../description/phrase';
import {
  codePoints,
  commonPrefix,
  isLong,
  textDistance,
  windowAround,
} from '../../description/printing/contrast';
import { showActual, showExpected } from '../../description/printing/print';
import { contrastValues, contrastWindows } from './contrast-values';
import { explainLines } from './explain-lines';

/** Shows where two strings differ. */
export function explainText(actual: string, expected: string, report: Report): void {
  const distance = textDistance(actual, expected);
  const long = (): boolean => isLong(actual) || isLong(expected);
  const isMultiline = (text: string): boolean => text.includes('\n') && (long() || /\n.*\n./s.test(text));
  if (isMultiline(actual) || isMultiline(expected)) return explainLines(actual, expected, report, distance);
  report.add(() => {
    const index = commonPrefix(actual, expected);
    const note = codePoints(actual, index, expected);
    if (long()) {
      return choice(
        phrase`differed at index ${index}: was ${windowAround(actual, index)}, expected ${windowAround(expected, index, 'expected')}${note}`,
        contrastWindows(actual, expected, index, note),
      );
    }
    const wanted = report.place.nested ? phrase`, expected ${showExpected(expected)}` : '';
    return choice(
      phrase`was ${showActual(actual)}${wanted}${note}`,
      contrastValues(actual, expected, note, report),
    );
  }, distance);
}
