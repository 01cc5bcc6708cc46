import type { Matcher } from 'hamcrest-ts';
import { failureMessage } from './attempt';

/** Chai expands `#{this}` and similar tags in a message. So it gets this text, and the real message is put in afterwards. */
const PLACEHOLDER = '(the failure of satisfyMatcher)';

interface ChaiAssertion {
  assert(passed: boolean, message: string, negatedMessage: string): void;
}

/**
 * Adds `satisfyMatcher(matcher)` to Chai's `expect` and `should`. Pass it to `use`.
 *
 * @param chai - Chai itself, which `use` passes.
 * @param utils - Its helpers for plugins, which `use` passes.
 * @example
 * ```ts
 * import { expect, use } from 'chai';
 *
 * use(chaiPlugin);
 * expect([1, 2]).to.satisfyMatcher(hasItem(2));
 * ```
 */
export function chaiPlugin(
  chai: { Assertion: { addMethod(name: string, method: (this: never, ...args: unknown[]) => void): void } },
  utils: { flag(assertion: object, name: string): unknown },
): void {
  chai.Assertion.addMethod(
    'satisfyMatcher',
    function satisfyMatcher(this: ChaiAssertion, matcher, ...surplus) {
      const negated = !!utils.flag(this, 'negate');
      const failure = failureMessage(satisfyMatcher, utils.flag(this, 'object'), matcher, negated, surplus);
      try {
        this.assert((failure === undefined) !== negated, PLACEHOLDER, PLACEHOLDER);
      } catch (thrown) {
        const error = thrown as Error;
        const filled = (text: string): string => text.replace(PLACEHOLDER, () => failure ?? '');
        error.stack = filled(error.stack ?? '');
        error.message = filled(error.message);
        throw error;
      }
    },
  );
}

declare global {
  namespace Chai {
    interface Assertion {
      /** Passes if the value matches. Under `.not`, a value that the matcher cannot judge fails too. */
      satisfyMatcher(matcher: Matcher<never>): Assertion;
    }
  }
}
