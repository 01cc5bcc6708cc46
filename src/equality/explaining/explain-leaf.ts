import { blame } from '../../description/findings/cause';
import { noteGap } from '../../description/findings/gist';
import { gapDistance } from '../../description/findings/nearest';
import type { Step } from '../../description/findings/path';
import type { Report } from '../../description/findings/report';
import { choice, type Phrase, phrase } from '../../description/phrase';
import { codePoints, commonPrefix, isLong, windowAround } from '../../description/printing/contrast';
import { brief, print, showActual, showExpected } from '../../description/printing/print';
import { hasSeveralLines } from '../../description/printing/print-string';
import { builtInTextOf } from '../../description/printing/printer';
import { typeName } from '../../description/printing/type-name';
import { windowWidth } from '../../description/settings';
import { quoted } from '../../description/text';
import { constructorOf, nativeName } from '../../value/classes';
import { canCompare, handlersOf } from '../../value/handlers';
import { attempt, getPrototypeOf, isObjectLike, isThrown, MISSING, OBJECT_PROTOTYPE } from '../../value/read';
import { brandOf } from '../../value/type-of';
import { isPromise, type Leaf } from '../difference';
import { CANNOT_JUDGE } from '../verdict';
import { contrastValues, contrastWindows } from './contrast-values';
import { explainLines } from './explain-lines';
import { explainText } from './explain-text';

/** Explains two values that differ as a whole, in words that show how they differ even if they print alike. */
export function explainLeaf(leaf: Leaf, report: Report, missing?: () => Phrase | undefined): void {
  const { actual, expected } = leaf;
  if (typeof actual === 'string' && typeof expected === 'string') {
    return explainText(actual, expected, report);
  }
  const markups = isObjectLike(actual) && brandOf(actual) === 'Node' ? differingTexts(leaf) : undefined;
  if (markups?.some(hasSeveralLines)) return explainLines(...markups, report, 1);
  if (isThrown(actual)) blame(report, actual.error);
  const gap = typeof actual === 'number' && typeof expected === 'number' ? actual - expected : NaN;
  report.add(() => {
    if (expected === MISSING) return notExpected(actual, report.place.path?.step);
    const wanted = report.place.nested
      ? phrase`, expected ${report.place.negated ? 'not ' : ''}${showExpected(expected)}`
      : '';
    if (actual === MISSING) return phrase`${missing?.() ?? 'was missing'}${wanted}`;
    if (isThrown(actual)) return phrase`threw ${showActual(actual.error)} when read${wanted}`;
    if (isThrown(expected)) {
      return phrase`was ${showActual(actual)}, and reading the expected value threw ${showExpected(expected.error)}`;
    }
    const remark = remarkOn(leaf);
    const note = remark && phrase` (${remark})`;
    const plain = phrase`was ${showActual(actual)}${wanted}${note}`;
    return report.place.negated ? plain : choice(plain, contrastLeaf(leaf, note, report));
  }, gapDistance(gap));
  if (typeof actual === 'number' && typeof expected === 'number') noteGap(report, actual, expected);
  if (isPromise(actual) && leaf.verdict === CANNOT_JUDGE) {
    report.hint('the value is a promise: await it.', 'mismatch too');
  }
}

/** Two DOM nodes are contrasted by their markup, and two long URLs or patterns by their text. */
function contrastLeaf(leaf: Leaf, note: Phrase, report: Report): Phrase {
  const texts = differingTexts(leaf);
  if (!texts || !(brandOf(leaf.actual) === 'Node' || texts.some(isLong))) {
    return contrastValues(leaf.actual, leaf.expected, note, report);
  }
  const index = commonPrefix(...texts);
  return contrastWindows(...texts, index, codePoints(texts[0], index, texts[1]));
}

/** The texts of two built-ins of one type, if those texts differ. */
function differingTexts({ actual, expected, cause }: Leaf): [actual: string, expected: string] | undefined {
  if (cause || !isObjectLike(actual) || brandOf(actual) !== brandOf(expected)) return undefined;
  const [one, other] = [actual, expected as object].map((value) => attempt(() => builtInTextOf(value)));
  return typeof one === 'string' && typeof other === 'string' && one !== other ? [one, other] : undefined;
}

/** A key such as "undefined" is made by a bug, and after a dot it would read as a value. */
function notExpected(actual: unknown, step: Step | undefined): Phrase {
  return typeof step === 'string' && /^(undefined|null|NaN|true|false|\[object Object])$/.test(step)
    ? phrase`was an extra key, named ${quoted(step)}, with the value ${showActual(actual)}`
    : phrase`${showActual(actual)} was not expected`;
}

const NOT_SHOWN = 'they differ in a part that is not shown';

/** What the two printed values do not show by themselves. */
function remarkOn({ actual, expected, cause, verdict }: Leaf): Phrase {
  const printAlike = print(actual) === print(expected);
  switch (cause) {
    case 'hiddenState':
      return verdict === CANNOT_JUDGE
        ? 'a different instance, whose content is hidden: read it first, or use sameInstance'
        : 'a different instance';
    case 'proxyMock':
      return 'a mock equals only itself';
    case 'equalsMethod':
      return printAlike ? 'its equals method says that they differ' : '';
    case 'undefinedData':
      return 'the function given to compareBy or registerType gave undefined for every value, or NaN, or "[object Object]": make it return the data to compare';
    case 'handlerData':
      return printAlike ? remarkOnData(actual as object, expected as object) : '';
  }
  const [type, expectedType] = [typeName(actual), typeName(expected)];
  if (type !== expectedType) {
    const isObvious = [actual, expected].some((value) => value === null || value === undefined);
    return isObvious ? '' : `${type}, not ${expectedType}`;
  }
  if (!isObjectLike(actual) || !isObjectLike(expected)) {
    if (!printAlike) return '';
    return typeof actual === 'symbol' ? 'a different instance' : NOT_SHOWN;
  }
  const [text, expectedText] = [actual, expected].map((value) => attempt(() => builtInTextOf(value)));
  if (text === undefined || brandOf(actual) !== brandOf(expected)) {
    return type === 'an object'
      ? `its prototype is ${prototypeInWords(actual)}, not ${prototypeInWords(expected)}`
      : 'of a different class with the same name';
  }
  if (typeof text !== 'string' || typeof expectedText !== 'string' || text === expectedText) {
    return printAlike ? NOT_SHOWN : '';
  }
  const index = commonPrefix(text, expectedText);
  return text.length > windowWidth()
    ? phrase`at index ${index}, ${windowAround(text, index)} instead of ${windowAround(expectedText, index, 'expected')}`
    : codePoints(text, index, expectedText).slice(2, -1);
}

function prototypeInWords(value: object): string {
  const prototype = getPrototypeOf(value) as object | null;
  if (prototype === null) return 'null';
  if (nativeName(constructorOf(prototype)) !== 'Object') return brief(prototype);
  return prototype === OBJECT_PROTOTYPE ? 'Object.prototype' : "another realm's Object.prototype";
}

function remarkOnData(actual: object, expected: object): string {
  const [data, expectedData] = [actual, expected].map((value) =>
    print(attempt(() => handlersOf(value).find(canCompare)?.data?.(value))),
  );
  return data === expectedData ? NOT_SHOWN : `its data was ${data}, not ${expectedData}`;
}
