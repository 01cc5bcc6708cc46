import { badArgument } from '../src/matcher/arguments/plain-arguments';
import type { MatcherFor } from '../src/matcher/types/matcher-for';
import { call } from '../src/shared/call';
import { setStackLimit, startStackAt, withFramesOf } from '../src/shared/call-site';
import { asEntryPoint, atUsersLine, refusal } from '../src/shared/refusal';
import { isThenable } from '../src/value/probe';
import { announced } from './failing/announce';
import type { JudgedFailure, Reason } from './failing/failure';
import { softError } from './failing/soft-error';
import { MAX_FRAMES, placesOfSoftFailure } from './failing/soft-places';
import { runAssertion } from './run-assertion';

/** The `assertThat` that {@link assertSoftly} hands to its block. It goes on after a failure, so it cannot narrow. */
export interface SoftAssertThat {
  <A, T = never>(actual: A, matcher: MatcherFor<A, T>): void;
  <A, T = never>(reason: Reason, actual: A, matcher: MatcherFor<A, T>): void;
}

/**
 * Runs a block of assertions to its end, then throws one error that lists every failure with its source line.
 * If the block is async, `await` the call.
 *
 * @param block - Makes the assertions, with the `assertThat` that it is handed.
 * @example
 * ```ts
 * const user = { name: 'Ann', age: 12 };
 * assertSoftly((assertThat) => {
 *   assertThat(user.name, is('Bob'));
 *   assertThat(user.age, greaterThan(17));
 * }); // fails: 2 assertions failed …
 * ```
 */
export function assertSoftly(block: (assertThat: SoftAssertThat) => PromiseLike<unknown>): Promise<void>;
/** With a synchronous block. */
export function assertSoftly(block: (assertThat: SoftAssertThat) => void): void;
export function assertSoftly(block: (assertThat: SoftAssertThat) => unknown): Promise<void> | undefined {
  // A block with no parameter would use the assertThat that throws.
  if (typeof block !== 'function' || block.length === 0) {
    throw atUsersLine(
      badArgument('assertSoftly', 'a block such as (assertThat) => { … }', block),
      assertSoftly,
    );
  }
  const failures: { failure: JudgedFailure; made: Error }[] = [];
  let open = true;
  const soft = (...args: unknown[]): void => {
    const failure = asEntryPoint(soft, () => {
      if (!open) throw refusal('The assertSoftly block has ended. Await all that it starts.');
      return runAssertion(soft, args.length, args[0], args[1], args[2]);
    });
    if (!failure) return;
    const limit = setStackLimit(MAX_FRAMES);
    failures.push({ failure, made: new Error() });
    setStackLimit(limit);
  };
  const finish = (site: () => Error, thrown?: { error: unknown }): undefined => {
    open = false;
    if (failures.length > 0) {
      const from = site();
      const placed = failures.map(({ failure, made }) => ({
        failure,
        places: placesOfSoftFailure(made, from),
      }));
      throw announced(withFramesOf(softError(placed, thrown), from));
    }
    if (thrown) throw thrown.error;
  };

  const result = call(() => block(soft));
  const here = (): Error => startStackAt(new Error(), assertSoftly);
  if (result.threw || !isThenable(result.value)) return finish(here, result.threw ? result : undefined);
  const site = here();
  return Promise.resolve(result.value).then(
    () => finish(() => site),
    (error: unknown) => finish(() => site, { error }),
  );
}
