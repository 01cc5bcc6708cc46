import { print } from '../../src/description/printing/print';
import { ANY_STEPS, PathsAhead } from '../../src/equality/paths-ahead';
import { findUnusedPaths, type UnusedPath } from '../../src/equality/unused-paths';
import { CANNOT_JUDGE, MATCH, MISMATCH } from '../../src/equality/verdict';
import { equal, EQUAL_TO } from '../../src/matcher/equal-values';
import type { Judge } from '../../src/matcher/protocol';
import type { Class } from '../../src/matcher/types/expected';
import { checkedData } from '../../src/matcher/user-handler';
import { refuseUncalled } from '../../src/shared/factory';
import { isInstance } from '../../src/value/classes';
import type { Handler } from '../../src/value/handler';
import { optionPathText, readPaths } from './option-paths';

/** The options of `equivalentTo`. The paths are still as the user wrote them. */
interface Equivalence {
  readonly ignoring: unknown;
  readonly anyOrder: unknown;
  readonly tolerance: ((expected: number) => number) | undefined;
  readonly compareBy: readonly (readonly [type: Class<unknown>, data: (value: object) => unknown])[];
  readonly useEquals: boolean;
}

/** Gives the function that compares a value with `expected` by data. */
export function equivalenceJudge(expected: unknown, options: Equivalence): Judge {
  refuseUncalled(expected);
  const { ignoring, anyOrder, tolerance, useEquals } = options;
  const textsOfPaths = new Map([
    ...readPaths('ignoring', ignoring),
    ...readPaths('anyOrder', typeof anyOrder === 'boolean' ? [] : anyOrder),
  ]);
  const paths = [...textsOfPaths.keys()];
  if (anyOrder === true) paths.push({ option: 'anyOrder', steps: [ANY_STEPS] });
  for (const [path, text] of textsOfPaths) {
    if (path.option !== 'anyOrder' || text !== '$') continue;
    // `$` is the top level of an array. In an object it is still a key like any other.
    paths.push({ option: 'anyOrder', steps: [] });
    textsOfPaths.delete(path);
  }
  const compareBy = options.compareBy.map(([type, data]): Handler => {
    const covers = (value: object): boolean => isInstance(value, type);
    return { givenTo: 'compareBy', covers, data: checkedData('The function of compareBy', data, covers) };
  });
  const settings = {
    ...EQUAL_TO,
    isByData: true,
    useEquals,
    tolerance,
    compareBy,
    pathsAtTop: PathsAhead.of(paths),
  };

  return (actual, context) => {
    const outcome = equal(actual, expected, settings, context);
    if (outcome.verdict !== MISMATCH) return outcome;
    // The mismatch may be due to a mistake in a path. If correcting that makes the values match, they cannot be judged.
    const unused = findUnusedPaths([...textsOfPaths.keys()], [actual, expected], settings);
    if (unused.length === 0) return outcome;
    const corrections = unused.flatMap((path) => path.corrections);
    const corrected = { ...settings, pathsAtTop: PathsAhead.of([...paths, ...corrections]) };
    const isMisspelt =
      corrections.length > 0 && equal(actual, expected, corrected, context).verdict === MATCH;
    return {
      verdict: isMisspelt ? CANNOT_JUDGE : MISMATCH,
      explain(report) {
        outcome.explain?.(report);
        for (const unusedPath of unused) {
          report.hint(hintFor(unusedPath, textsOfPaths.get(unusedPath.path)), 'mismatch too');
        }
      },
    };
  };
}

function hintFor({ path, corrections }: UnusedPath, text: string | undefined): string {
  const question = corrections.length > 0 ? ` Did you mean ${print(optionPathText(corrections[0]))}?` : '';
  return `the path ${print(text)} in ${path.option} leads to nothing in either value.${question}`;
}
