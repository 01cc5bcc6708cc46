import fc from 'fast-check';

// LAWS=long tries a hundred times as many cases, from a new seed, which fast-check prints if one fails.
const long = process.env.LAWS === 'long';
const seed = process.env.SEED ? Number(process.env.SEED) : long ? undefined : 20_261_220;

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
