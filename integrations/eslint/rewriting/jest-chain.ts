import type * as ES from 'estree';
import type { Assertion, Link } from './assertion';
import { DOM_REWRITES } from './dom-table';
import type { Expectation } from './jest-rewrite';
import { rewriteFor } from './jest-table';
import { requireNoAsymmetricMatcher, thrown } from './jest-values';
import { leave, NO_SURE_MATCHER, WEAKER_NEGATION } from './leave';
import { subjectOf, UNKNOWN_SUBJECT } from './matchers';
import type { Writer } from './writer';

/** Reads the words after the `expect(actual)` of Jest or Vitest. */
export function fromJestChain(
  write: Writer,
  actual: ES.Node,
  links: readonly Link[],
): Pick<Assertion, 'matcher' | 'isAsync'> {
  const words = links.map(({ name, args }) => (args ? `${name}()` : name)).join('.');
  const [, settles, negation, name] = /^(?:(resolves|rejects)\.)?(not\.)?(\w+)\(\)$/.exec(words) ?? [];
  if (!links.at(-1)?.args) leave(`.${words} is not called, so it asserts nothing`);
  if (!name) leave(`.${words} has no matcher here`);
  if (Object.hasOwn(DOM_REWRITES, name) && write.file.mayBeReactNative) {
    leave(`.${name} may be the matcher of React Native Testing Library`);
  }
  const subject = subjectOf(write, actual);
  const expectation = { subject, args: links.at(-1)?.args ?? [], negated: !!negation };
  if (!settles) return { matcher: matcherFor(write, name, expectation) };
  if (settles === 'resolves' && subject.kind?.endsWith('function')) {
    leave('.resolves needs a promise, not a function');
  }
  return {
    matcher: settled(write, settles, name, { ...expectation, subject: UNKNOWN_SUBJECT }),
    isAsync: true,
  };
}

function matcherFor(write: Writer, name: string, expectation: Expectation): string {
  const rewrite = rewriteFor(name, expectation.args.length);
  const negates = typeof rewrite.negates === 'function' ? rewrite.negates(expectation) : rewrite.negates;
  if (expectation.negated && !negates) leave(WEAKER_NEGATION);
  const matcher = rewrite.matcher(write, expectation.args, expectation) || leave(NO_SURE_MATCHER);
  if (write.runner === 'bun') requireNoAsymmetricMatcher(write, expectation.args, matcher);
  return expectation.negated ? write.call('not', matcher) : matcher;
}

function settled(write: Writer, settles: string, name: string, expectation: Expectation): string {
  if (!/^toThrow(Error)?$/.test(name)) {
    return write.call(
      settles === 'resolves' ? 'fulfilled' : 'rejected',
      matcherFor(write, name, expectation),
    );
  }
  if (settles === 'resolves' || expectation.negated || expectation.args.length > 1) {
    leave('Jest and Vitest do not agree on what this means');
  }
  // In Jest, a reason that is not an error has not been thrown.
  return write.call('rejected', ...thrown(write, expectation.args.at(0), !write.isVitest));
}
