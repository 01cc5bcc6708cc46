import {
  ANY_STEP,
  ANY_STEPS,
  badArgument,
  type Class,
  type CompareBy,
  isArray,
  isClass,
  isInstance,
  isWithin,
  type Leniency,
  nameOf,
  type PathRule,
  Place,
  print,
  refusal,
  requireOptions,
  requireSync,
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

/** Checks the options, and gives what they allow and the words for that. */
export function readEquivalence(options: object): [leniency: Leniency, phrases: () => string[]] {
  requireOptions(CALLER, options, ['ignoring', 'tolerance', 'anyOrder', 'compareBy', 'useEquals']);
  const {
    ignoring = [],
    tolerance,
    anyOrder = false,
    compareBy = [],
    useEquals = false,
  } = options as Record<string, unknown>;
  if (typeof useEquals !== 'boolean') throw badArgument(CALLER, 'true or false for useEquals', useEquals);
  const ignored = pathRules('ignoring', ignoring);
  const unordered = pathRules('anyOrder', anyOrder === true ? ['**'] : anyOrder === false ? [] : anyOrder);
  const within =
    tolerance === undefined ? undefined : readTolerance(CALLER, 'a finite tolerance of 0 or more', tolerance);
  const features = readCompareBy(compareBy);
  const leniency: Leniency = {
    root: Place.of([...ignored, ...unordered]),
    isClose: within && ((actual, expected) => isWithin(actual, expected, within.around(expected))),
    compareBy: features,
    useEquals,
  };
  const phrases = (): string[] =>
    [
      ignored.length > 0 && `ignoring ${print(ignoring)}`,
      within && `with numbers within ${within.text()}`,
      unordered.length > 0 && `with ${anyOrder === true ? 'arrays' : print(anyOrder)} in any order`,
      ...features.map(({ type }) => `comparing each ${nameOf(type) || 'instance'} by a function`),
      useEquals && 'using equals methods',
    ].filter((phrase) => typeof phrase === 'string');
  return [leniency, phrases];
}

function pathRules(option: PathRule['option'], paths: unknown): PathRule[] {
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
    return { option, steps };
  });
}

function parseSteps(path: string): PathRule['steps'] | undefined {
  const text = /^[.[]/.test(path) ? path : `.${path}`;
  const found = [...text.matchAll(/\.(\*\*?|[^.[\]*,\s]+)|\[(\*|0|[1-9]\d*)]|\[(["'])(.*?)\3]/gy)];
  if (found.map(([step]) => step).join('') !== text) return undefined;
  return found.map((step) => {
    const bare = step.at(1) ?? step.at(2);
    return bare === '*' ? ANY_STEP : bare === '**' ? ANY_STEPS : (bare ?? step[4]);
  });
}

type FeatureRule = readonly [type: Class<unknown>, feature: (value: object) => unknown];

function readCompareBy(rules: unknown): CompareBy[] {
  const isRule = (rule: unknown): rule is FeatureRule =>
    isArray(rule) && rule.length === 2 && isClass(rule[0]) && typeof rule[1] === 'function';
  if (isArray(rules) && rules.every(isRule)) return rules.map(guarded);
  throw badArgument(CALLER, 'pairs for compareBy, as in [[Money, (money) => money.cents]]', rules);
}

function guarded([type, feature]: FeatureRule): CompareBy {
  const source = 'The function of compareBy';
  return {
    type,
    featureOf(value): unknown {
      const result = feature(value);
      requireSync(result, source);
      if (!isInstance(result, type)) return result;
      throw refusal(`${source} gave another ${nameOf(type)}. Have it give what is to be compared.`);
    },
  };
}
