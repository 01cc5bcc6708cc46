import {
  ANY_STEP,
  ANY_STEPS,
  badArgument,
  checkedData,
  type Class,
  EQUAL_TO,
  type EqualitySettings,
  type Handler,
  isArray,
  isClass,
  isInstance,
  nameOf,
  type OptionPath,
  Place,
  print,
  refusal,
  requireOptions,
} from '../../src/core';
import { readTolerance } from '../number/tolerance';

/** The options of `equivalentTo`. `Compared` has the instance type of each class in `compareBy`. */
export interface EquivalenceOptions<Compared extends readonly unknown[] = readonly never[]> {
  ignoring?: readonly string[];
  tolerance?: number | { relative: number };
  anyOrder?: boolean | readonly string[];
  compareBy?: {
    [K in keyof Compared]: readonly [type: Class<Compared[K]>, feature: (value: Compared[K]) => unknown];
  };
  useEquals?: boolean;
}

const CALLER = 'equivalentTo';

/** The options of one `equivalentTo`, checked and parsed. */
export interface Equivalence {
  readonly settings: EqualitySettings;
  /** The paths that the user wrote, each with its text. */
  readonly writtenPaths: ReadonlyMap<OptionPath, string>;
  /** The same settings with more paths. */
  readonly withPaths: (more: readonly OptionPath[]) => EqualitySettings;
  /** The options in words, for the description. */
  readonly phrases: () => string[];
}

export function readEquivalence(options: object): Equivalence {
  requireOptions(CALLER, options, ['ignoring', 'tolerance', 'anyOrder', 'compareBy', 'useEquals']);
  const {
    ignoring = [],
    tolerance,
    anyOrder = false,
    compareBy = [],
    useEquals = false,
  } = options as Record<string, unknown>;
  if (typeof useEquals !== 'boolean') throw badArgument(CALLER, 'true or false for useEquals', useEquals);
  const ignored = readPaths('ignoring', ignoring);
  const unordered = readPaths('anyOrder', typeof anyOrder === 'boolean' ? [] : anyOrder);
  const within =
    tolerance === undefined ? undefined : readTolerance(CALLER, 'a finite tolerance of 0 or more', tolerance);
  const comparedTypes = readCompareBy(compareBy);

  const writtenPaths = new Map([...ignored, ...unordered]);
  const paths = [...writtenPaths.keys()];
  if (anyOrder === true) paths.push({ option: 'anyOrder', steps: [ANY_STEPS] });
  // `$` is the top level of an array. In an object it is still a key like any other.
  for (const [path, text] of unordered) {
    if (text !== '$') continue;
    paths.push({ option: 'anyOrder', steps: [] });
    writtenPaths.delete(path);
  }
  const handlers = comparedTypes.map(handlerFor);
  const withPaths = (more: readonly OptionPath[]): EqualitySettings => ({
    ...EQUAL_TO,
    isByData: true,
    useEquals,
    topPlace: Place.of([...paths, ...more]),
    tolerance: within?.around,
    compareBy: handlers,
  });
  const phrases = (): string[] =>
    [
      ignored.length > 0 && `ignoring ${print(ignoring)}`,
      within && `with numbers within ${within.text()}`,
      anyOrder === true && 'with arrays in any order',
      unordered.length > 0 && `with ${print(anyOrder)} in any order`,
      ...comparedTypes.map(([type]) => `comparing each ${nameOf(type) || 'instance'} by a function`),
      useEquals && 'using equals methods',
    ].filter((phrase) => typeof phrase === 'string');
  return { settings: withPaths([]), writtenPaths, withPaths, phrases };
}

function readPaths(option: OptionPath['option'], paths: unknown): [path: OptionPath, text: string][] {
  if (!isArray(paths)) {
    throw badArgument(
      CALLER,
      `${option === 'anyOrder' ? 'true, or ' : ''}a list of paths for ${option}`,
      paths,
    );
  }
  return Array.from(paths, (path: unknown) => {
    const steps = typeof path === 'string' ? parseSteps(path) : undefined;
    if (!steps) {
      throw badArgument(CALLER, `paths such as 'id', 'lines[*].price' or '**.updatedAt' for ${option}`, path);
    }
    if (
      option === 'ignoring' &&
      steps.every((step) => typeof step === 'symbol') &&
      steps.filter((step) => step === ANY_STEP).length < 2
    ) {
      throw refusal(
        `${CALLER}() would compare nothing if it ignored ${print(path)}. Name what is to be left out.`,
      );
    }
    return [{ option, steps }, path as string];
  });
}

function parseSteps(path: string): OptionPath['steps'] | undefined {
  const text = /^[.[]/.test(path) ? path : `.${path}`;
  const found = [...text.matchAll(/\.(\*\*?|[^.[\]*,\s]+)|\[(\*|0|[1-9]\d*)]|\[(["'])(.*?)\3]/gy)];
  if (found.map(([step]) => step).join('') !== text) return undefined;
  return found.map((step) => {
    const bare = step.at(1) ?? step.at(2);
    return bare === '*' ? ANY_STEP : bare === '**' ? ANY_STEPS : (bare ?? step[4]);
  });
}

type ComparedType = readonly [type: Class<unknown>, data: (value: object) => unknown];

function readCompareBy(pairs: unknown): ComparedType[] {
  const isPair = (pair: unknown): pair is ComparedType =>
    isArray(pair) && pair.length === 2 && isClass(pair[0]) && typeof pair[1] === 'function';
  if (isArray(pairs) && pairs.every(isPair)) return [...pairs];
  throw badArgument(CALLER, 'pairs for compareBy, as in [[Money, (money) => money.cents]]', pairs);
}

function handlerFor([type, data]: ComparedType): Handler {
  const covers = (value: object): boolean => isInstance(value, type);
  return { givenTo: 'compareBy', covers, data: checkedData('The function of compareBy', data, covers) };
}
