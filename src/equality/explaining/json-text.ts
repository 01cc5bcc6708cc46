import type { Report } from '../../description/findings/report';
import { areIdentical, attempt, isThrown } from '../../value/read';
import { TOP_SCOPE } from '../context';
import type { Difference, Leaf } from '../difference';
import type { Comparison } from '../walking/comparison';

/** Two strings that both hold JSON objects or arrays are easier to compare by path than by index. */
export function differenceInJson(
  comparison: Comparison,
  { actual, expected }: Leaf,
  report: Report,
): Difference | undefined {
  if (typeof actual !== 'string' || typeof expected !== 'string') return undefined;
  if (![actual, expected].every((text) => /^\s*[[{]/.test(text))) return undefined;
  const parsed = attempt(() => [actual, expected].map((text): unknown => JSON.parse(text)));
  if (isThrown(parsed)) return undefined;
  // Parsing would hide a difference in such a number, or show another number than the text has.
  if (!areIdentical(roundedNumbersIn(actual), roundedNumbersIn(expected))) return undefined;
  // No path of an option reaches into text.
  const difference = comparison.compare(parsed[0], parsed[1], 0, TOP_SCOPE);
  if (!difference && !comparison.settings.tolerance) {
    report.hint(
      'both strings hold the same JSON. To compare only that, use parsesAsJson(…).',
      'mismatch too',
    );
  }
  return difference;
}

/** The numbers in JSON text that have more digits than a JavaScript number keeps, or that are outside its range. */
function roundedNumbersIn(json: string): string[] {
  const numbers =
    json
      .replace(/\\./g, '')
      .replace(/"[^"]*"/g, '')
      .match(/[\d.]{16,}(e[+-]?\d+)?|[\d.]+e[+-]?\d{3,}/gi) ?? [];
  const digitsOf = (number: string): string => number.replace(/e.*|\./gi, '').replace(/^0+|0+$/g, '');
  return numbers.filter((number) => digitsOf(number) !== digitsOf(String(Number(number))));
}
