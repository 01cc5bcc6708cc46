import fc from 'fast-check';

// LAWS=long tries a hundred times as many cases, from a new seed, which fast-check prints if one fails.
const long = process.env.LAWS === 'long';
const seed = process.env.SEED ? Number(process.env.SEED) : long ? undefined : 20_261_220;

// A property makes thousands of errors, and so does each call of `expect`. Three frames still show the line that failed.
Error.stackTraceLimit = 3;

/** Checks a property on a hundred cases for each unit of `effort`. */
export function check(arbitraries, property, effort = 3) {
  fc.assert(fc.property(...arbitraries, property), parametersFor(effort));
}

export function checkAsync(arbitraries, property, effort = 3) {
  return fc.assert(fc.asyncProperty(...arbitraries, property), parametersFor(effort));
}

function parametersFor(effort) {
  return { numRuns: effort * (long ? 10_000 : 100), ...(seed === undefined ? {} : { seed }) };
}

/** An outcome is met often if it has this part of an even share. With three outcomes, that is 5% of the cases. */
const LEAST_SHARE = 0.15;

/** As `check`, for a property that returns the outcome that it met. It fails unless each of `outcomes` was met often. */
export function checkOutcomes(outcomes, arbitraries, property, effort = 3, parameters = {}) {
  const met = [];
  fc.assert(
    fc.property(...arbitraries, (...args) => void met.push(property(...args))),
    { ...parametersFor(effort), ...parameters },
  );
  const counts = outcomes.map((outcome) => [outcome, met.filter((one) => one === outcome).length]);
  if (counts.some(([, count]) => count < (LEAST_SHARE * met.length) / outcomes.length)) {
    throw new Error(
      `Of ${met.length} cases, too few met some outcome: ${counts.map((pair) => pair.join(' ')).join(', ')}.`,
    );
  }
}

export const VERDICTS = ['match', 'mismatch', 'unjudged'];
