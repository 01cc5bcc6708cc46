import { blame } from '../../description/cause';
import { around, codePoints, commonPrefix } from '../../description/contrast';
import { gapDistance } from '../../description/nearest';
import { print } from '../../description/print';
import type { Report } from '../../description/report';
import { typeName } from '../../description/type-name';
import { textOf } from '../../value/kinds';
import { attempt, isObjectLike, isThrown, MISSING } from '../../value/read';
import { kindOf } from '../../value/type-of';
import { isPromise, type Leaf } from '../difference';
import { CANNOT_JUDGE } from '../verdict';
import { explainText } from './explain-text';

/** Explains two values that differ as a whole, in words that never make them read the same. */
export function explainLeaf(leaf: Leaf, report: Report, missing?: () => string | undefined): void {
  const { actual, expected } = leaf;
  if (typeof actual === 'string' && typeof expected === 'string') {
    return explainText(actual, expected, report);
  }
  if (isThrown(actual)) blame(report, actual.error);
  const gap = typeof actual === 'number' && typeof expected === 'number' ? actual - expected : NaN;
  report.add(() => {
    if (expected === MISSING) return `${print(actual)} was not expected`;
    const wanted = report.place.nested
      ? `, expected ${report.place.negated ? 'not ' : ''}${print(expected)}`
      : '';
    if (actual === MISSING) return `${missing?.() ?? 'was missing'}${wanted}`;
    if (isThrown(actual)) return `threw ${print(actual.error)} when read${wanted}`;
    if (isThrown(expected)) {
      return `was ${print(actual)}, and reading the expected value threw ${print(expected.error)}`;
    }
    const note = remark(leaf);
    return `was ${print(actual)}${wanted}${note && ` (${note})`}`;
  }, gapDistance(gap));
  if (isPromise(actual) && leaf.verdict === CANNOT_JUDGE) report.hint('the value is a promise: await it.');
}

/** What the two printed values do not show by themselves. */
function remark({ actual, expected, cause, verdict }: Leaf): string {
  if (cause === 'hidden') {
    return verdict === CANNOT_JUDGE
      ? 'a different instance, whose content is hidden: read it first, or use sameInstance'
      : 'a different instance';
  }
  if (cause === 'mock') return 'a mock equals only itself';
  if (cause === 'content') {
    return print(actual) === print(expected) ? 'they differ in a part that is not shown' : '';
  }
  if (cause === 'equals') {
    return print(actual) === print(expected) ? 'its equals method says that they differ' : '';
  }
  const [type, wantedType] = [typeName(actual), typeName(expected)];
  if (type !== wantedType) {
    return [actual, expected].some((value) => value === null || value === undefined)
      ? ''
      : `${type}, not ${wantedType}`;
  }
  if (!isObjectLike(actual) || !isObjectLike(expected)) {
    if (print(actual) !== print(expected)) return '';
    return typeof actual === 'symbol' ? 'a different instance' : 'they differ in a part that is not shown';
  }
  const kind = kindOf(actual);

  if (!kind || kind !== kindOf(expected) || (kind.text === undefined && kind.content === undefined)) {
    return type === 'an object' ? 'with a different prototype' : 'of a different class with the same name';
  }
  const [text, wanted] = [actual, expected].map((value) => attempt(() => textOf(kind, value)));
  if (typeof text !== 'string' || typeof wanted !== 'string' || text === wanted) {
    return print(actual) === print(expected) ? 'they differ in a part that is not shown' : '';
  }
  const index = commonPrefix(text, wanted);
  return print(actual).includes('…')
    ? `at index ${index}, ${around(text, index)} instead of ${around(wanted, index)}`
    : codePoints(text, index, wanted).slice(2, -1);
}
