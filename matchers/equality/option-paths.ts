import { stepText } from '../../src/description/findings/path';
import { print } from '../../src/description/printing/print';
import { ANY_STEP, ANY_STEPS, type OptionPath } from '../../src/equality/paths-ahead';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { refusal } from '../../src/shared/refusal';
import { isArray } from '../../src/value/read';

const CALLER = 'equivalentTo';

/** Checks and parses the paths of one option. */
export function readPaths(option: OptionPath['option'], paths: unknown): [path: OptionPath, text: string][] {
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

export function optionPathText({ steps }: OptionPath): string {
  const texts = steps.map((step) => {
    if (typeof step === 'symbol') return step === ANY_STEP ? '[*]' : '.**';
    return /^\d+$/.test(step) ? `[${step}]` : stepText(step);
  });
  return texts.join('').replace(/^\./, '');
}
