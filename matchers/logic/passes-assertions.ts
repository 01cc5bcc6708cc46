import { messageWithLines } from '../../src/description/printing/error-message';
import { CANNOT_JUDGE, MISMATCH } from '../../src/equality/verdict';
import { requireSync } from '../../src/matcher/arguments/answers';
import { requireType } from '../../src/matcher/arguments/plain-arguments';
import { builtIn } from '../../src/matcher/judging/built-in';
import { outcomeBehind } from '../../src/matcher/judging/failed-assertions';
import { blaming, MATCHED, type Outcome } from '../../src/matcher/judging/outcome';
import { isAnyMatcher, type Matcher } from '../../src/matcher/matcher';
import { call } from '../../src/shared/call';
import { factory } from '../../src/shared/factory';
import { withoutColors } from '../../src/shared/failure-listeners';
import { refusal } from '../../src/shared/refusal';
import { isObjectLike, read } from '../../src/value/read';
import { brandOf, typeOf } from '../../src/value/type-of';

/**
 * Matches a value on which the assertions of a block pass. They may be ours, or those of any library whose assertions throw, such as
 * `node:assert`, Chai, and the `expect` of Jest or Vitest. An assertion that does not throw, such as Jasmine's `expect` or Vitest's
 * `expect.soft`, cannot work in it.
 *
 * The first failure is the mismatch. Any other error passes through. A failure of `assertThat` keeps its paths, and a value that it
 * *cannot judge* fails under `not` too. That is lost in an adapter such as `toSatisfyMatcher`, so call `assertThat` in the block.
 *
 * @param block - Makes the assertions. It must be synchronous, and must not return a boolean or a matcher.
 * @example
 * ```ts
 * import assert from 'node:assert';
 *
 * const users = [{ name: 'Ann', age: 12 }];
 * assertThat(users, hasItem(passesAssertions((user) => assert.equal(user.name, 'Ann'))));
 * assertThat(users, everyItem(passesAssertions((user) => assertThat(user, hasProperty('age', 18))))); // fails: [0].age was <12>, expected <18>
 * ```
 */
export const passesAssertions = factory(
  { name: 'passesAssertions', required: ['block'], takesFunction: true },
  <T>(block: (actual: T) => void): Matcher<T> => {
    requireType('passesAssertions', 'a block such as (value) => { … }', block, 'function');
    return builtIn(
      () => 'a value that passes the assertions',
      (actual) => {
        const result = call((): unknown => block(actual as T));
        if (!result.threw) return (requireNoAnswer(result.value), MATCHED);
        const outcome = outcomeOfFailure(result.error);
        if (!outcome) throw result.error;
        return blaming(result.error, outcome);
      },
    );
  },
);

/** A block that gives an answer has asserted nothing, and so would match any value. */
function requireNoAnswer(result: unknown): void {
  const source = 'The block of passesAssertions()';
  requireSync(result, source);
  if (typeof result === 'boolean') {
    throw refusal(
      `${source} returned a boolean. For a predicate, write satisfies(text, …). For assertions, put the block in braces.`,
    );
  }
  if (isAnyMatcher(result)) {
    throw refusal(`${source} returned a matcher. Write assertThat(value, matcher) in the block.`);
  }
  if (brandOf(result) === 'Iterator') {
    throw refusal(`${source} is a generator, so none of it has run. Make it a plain function.`);
  }
}

/** The outcome for an error that is a failed assertion. Any other error has none. */
function outcomeOfFailure(error: unknown): Outcome | undefined {
  if (brandOf(error) === undefined) return undefined;
  const known = outcomeBehind(error as object);
  if (known) return known;
  const [name, message] = ['name', 'message'].map((key) => read(error, key));
  if (typeof message !== 'string') return undefined;
  // One of ours without an outcome is from a released copy, or ended in another error. It may not have been a mismatch.
  const isOurs = name === 'AssertionFailedError';
  if (!isOurs && !isFailedAssertion(error as object, String(name), withoutColors(message))) return undefined;
  const lines = messageWithLines(error);
  return {
    verdict: isOurs ? CANNOT_JUDGE : MISMATCH,
    explain: (report) =>
      report.add(
        () => `failed an assertion:${lines === undefined ? ` ${withoutColors(message)}` : `\n${lines}`}`,
      ),
  };
}

function isFailedAssertion(error: object, name: string, message: string): boolean {
  // Jest has a result on a failure, and none on the error for a value of the wrong type. Vitest has a class for its added matchers.
  if (isObjectLike(read(error, 'matcherResult')) || typeOf(error).name === 'JestExtendError') return true;
  if (/^(Assert(ion)?Error|Assertion|UnexpectedError)$/.test(name)) return true;
  // Bun throws a plain Error.
  return 'Bun' in globalThis && message.startsWith('expect(');
}
