// A law proves something only about the cases that it reaches. So each law names the outcomes that it must meet, and each
// matcher that the laws of a file use is replaced by two wrong versions, which those laws must reject.
import fc from 'fast-check';
import * as real from '../../index';
import { tables } from '../matchers/tables';
import { verdictOf } from '../support/outcome';
import { checkOutcomes } from '../support/property';

const laws = [];

/** Tests a law. `body` gets the library and one value for each of `given`, and returns the outcome that it met. */
export function law(title, { given, outcomes, effort = 3 }, body) {
  const property = (...args) => {
    const settings = real.configure({});
    try {
      return body(...args);
    } finally {
      real.configure(settings);
    }
  };
  const run = (h, parameters) =>
    checkOutcomes(outcomes, given, (...args) => property(h, ...args), effort, parameters);
  laws.push({ given, property, run });
  test(title, () => run(real));
}

/** A matcher with one answer for all that the right one can judge. It still tells what the right one cannot judge. */
function alwaysAnswering(answer, right) {
  const wrong = real.defineMatcher(real.anything(), String(right), (actual, check) =>
    verdictOf(actual, right) === 'unjudged' ? check.cannotJudge('') : answer,
  );
  const chained = (method) => right[method] && ((next) => alwaysAnswering(answer, right[method](next)));
  return Object.assign(wrong, { and: chained('and'), or: chained('or') });
}

/** The names of the matchers that a law takes from the library. */
function matchersUsedBy({ given, property }) {
  const names = new Set();
  const recording = new Proxy(real, { get: (library, name) => (names.add(name), library[name]) });
  fc.assert(
    fc.property(...given, (...args) => void property(recording, ...args)),
    { numRuns: 20, seed: 1, endOnFailure: true },
  );
  return [...names].filter((name) => name in tables);
}

function rejects({ run }, h) {
  try {
    run(h, { endOnFailure: true });
    return false;
  } catch {
    return true;
  }
}

/** Tests that the laws above reject the wrong versions. `exceptions` are the versions that are right, such as "anything always matches". */
export function testWrongMatchers(exceptions = []) {
  test('a matcher that never matches, or that always does, breaks a law', () => {
    const uses = new Map(laws.map((one) => [one, matchersUsedBy(one)]));
    // A law that uses few matchers is likely to be about them, so it is tried first.
    const inOrder = laws.toSorted((one, other) => uses.get(one).length - uses.get(other).length);
    const names = [...new Set([...uses.values()].flat())];
    const survivors = names.flatMap((name) =>
      [false, true].flatMap((answer) => {
        const h = { ...real, [name]: (...args) => alwaysAnswering(answer, real[name](...args)) };
        const isCaught = inOrder.some((one) => uses.get(one).includes(name) && rejects(one, h));
        return isCaught ? [] : [`${name} ${answer ? 'always' : 'never'} matches`];
      }),
    );
    expect([names.length > 0, survivors]).toEqual([true, exceptions]);
  });
}
