import type * as ES from 'estree';
import { definitionOf } from '../names';
import { isFunction, isPath } from '../syntax';
import { kindOf } from './kinds';
import { leave, NO_SURE_MATCHER } from './leave';
import { isRegExp, partsOf, primitiveOf, writtenOut } from './literals';
import {
  all,
  identical,
  inner,
  isErrorClass,
  requireReadable,
  requireSyncFunction,
  type Subject,
} from './matchers';
import type { Writer } from './writer';

/** How one function of `node:assert` becomes a matcher of its first argument. */
export interface AssertRewrite {
  /** How many arguments may stand between the actual value and the message. */
  readonly count: 0 | 1;
  /** Whether that argument may be left out. A string in its place is then the message. */
  readonly isOptional?: boolean;
  readonly isAsync?: boolean;
  /** The arguments after the first, for the migration guide. */
  readonly examples: readonly string[];
  matcher(write: Writer, expected: ES.Node | undefined, subject: Subject): string;
}

const comparing = (
  matcher: (write: Writer, expected: ES.Node, subject: Subject) => string,
  ...examples: string[]
): AssertRewrite => ({
  count: 1,
  examples,
  matcher: (write, expected, subject) => matcher(write, expected as ES.Node, subject),
});

const negation = (rewrite: AssertRewrite): AssertRewrite => ({
  ...rewrite,
  examples: rewrite.examples.slice(-1),
  matcher: (write, expected, subject) => write.call('not', rewrite.matcher(write, expected, subject)),
});

function deeplyEqual(write: Writer, node: ES.Node, subject?: Subject): string {
  requireReadable(write, node);
  return primitiveOf(node) ? identical(write, node, subject) : write.call('deepStrictEqualTo', node);
}

/** The arguments of `throws` or `rejected`. */
function errorArguments(write: Writer, expected: ES.Node | undefined): string[] {
  if (!expected) return [];
  if (isErrorClass(write, expected)) return [write.text(expected)];
  // Node searches the whole text of the error, which starts with its name.
  if (isRegExp(writtenOut(write.code, expected))) {
    return [write.call('hasToString', write.call('matchesPattern', expected))];
  }
  if (isFunction(expected) && !expected.async) {
    return [write.call('satisfies', write.quoted('the expected error'), expected)];
  }
  if (expected.type === 'NewExpression') return [errorLike(write, expected)];
  const parts = partsOf(expected);
  if (
    expected.type !== 'ObjectExpression' ||
    parts.length === 0 ||
    parts.some(({ type }) => type === 'SpreadElement')
  ) {
    leave(NO_SURE_MATCHER);
  }
  const matcherFor = (part: ES.Node): string => {
    const known = writtenOut(write.code, part);
    if (isRegExp(known)) return write.call('matchesPattern', part);
    const mayBeRegExp =
      !primitiveOf(known) &&
      (kindOf(write.code, part) ?? 'instance') === 'instance' &&
      known.type !== 'NewExpression';
    return mayBeRegExp
      ? leave('a property of the expected error may be a RegExp')
      : inner(write, part, deeplyEqual);
  };
  return [write.call('hasProperties', write.edited(expected, matcherFor))];
}

const BUILT_IN_ERROR = /^(Eval|Range|Reference|Syntax|Type|URI)?Error$/;

/** Node compares the name, the message and the own fields of an expected error, and not its class. */
function errorLike(write: Writer, { callee, arguments: args }: ES.NewExpression): string {
  const name = write.code.getText(callee);
  const isBuiltIn = BUILT_IN_ERROR.test(name) && !definitionOf(write.code, callee);
  if (!isBuiltIn || args.length !== 1 || kindOf(write.code, args[0]) !== 'string') {
    leave(
      'the code does not show the fields of the expected error: write throws(Class, message), or throws(hasProperties({ … }))',
    );
  }
  return write.call('hasProperties', `{ name: ${write.quoted(name)}, message: ${write.text(args[0])} }`);
}

const strictEqual = comparing(identical, '3', 'y');
const deepStrictEqual = comparing(deeplyEqual, 'y');
const match = comparing((write, pattern) => write.call('matchesPattern', pattern), '/y/');

export const ASSERT_REWRITES: Readonly<Record<string, AssertRewrite>> = {
  strictEqual,
  notStrictEqual: negation(strictEqual),
  deepStrictEqual,
  notDeepStrictEqual: negation(deepStrictEqual),
  match,
  doesNotMatch: negation(match),
  ok: {
    count: 0,
    examples: [''],
    // In TypeScript, `assert.ok(user)` shows that `user` is not null. `truthy` does not narrow, but `notNullValue` does.
    matcher: (write, _, { node }) =>
      all(write, [
        ...(write.isTypeScript && node && isPath(node) ? [write.call('notNullValue')] : []),
        write.call('truthy'),
      ]),
  },
  ifError: { count: 0, examples: [''], matcher: (write) => write.call('nullValue') },
  throws: {
    count: 1,
    isOptional: true,
    examples: ['', 'RangeError', '/y/', "{ code: 'E' }", "new Error('y')"],
    matcher(write, expected, subject) {
      requireSyncFunction(write, subject);
      return write.call('throws', ...errorArguments(write, expected));
    },
  },
  doesNotThrow: {
    count: 1,
    isOptional: true,
    examples: [''],
    // Any error fails this assertion. An expected error changes only the message.
    matcher(write, _, subject) {
      requireSyncFunction(write, subject);
      return write.call('not', write.call('throws'));
    },
  },
  rejects: {
    count: 1,
    isOptional: true,
    isAsync: true,
    examples: ['RangeError'],
    matcher: (write, expected) => write.call('rejected', ...errorArguments(write, expected)),
  },
  doesNotReject: {
    count: 1,
    isOptional: true,
    isAsync: true,
    examples: [''],
    matcher: (write) => write.call('fulfilled'),
  },
};

/** What these functions mean in `node:assert/strict`. Otherwise they compare loosely. */
export const IN_STRICT_MODE: ReadonlyMap<string, string> = new Map([
  ['equal', 'strictEqual'],
  ['notEqual', 'notStrictEqual'],
  ['deepEqual', 'deepStrictEqual'],
  ['notDeepEqual', 'notDeepStrictEqual'],
]);
