import type * as ES from 'estree';
import { isFunction, isPath } from '../syntax';
import { kindOf } from './kinds';
import { leave, NO_SURE_MATCHER } from './leave';
import { isRegExp, isSomeText, primitiveOf, somePart, writtenOut } from './literals';
import { enumMemberOf, type Kind } from './type-information';
import type { Writer } from './writer';

// The matchers that the tables of several libraries have in common.

/** What the code shows of the value under test. */
export interface Subject {
  readonly kind: Kind | undefined;
  /** It is `undefined` for a value that has no expression of its own, such as the result of a promise. */
  readonly node: ES.Node | undefined;
}

export const UNKNOWN_SUBJECT: Subject = { kind: undefined, node: undefined };

export function subjectOf(write: Writer, node: ES.Node): Subject {
  return { kind: kindOf(write.code, node), node };
}

const BY_VALUE = new Map<unknown, string>([
  [true, 'isTrue'],
  [false, 'isFalse'],
  [null, 'isNull'],
  [undefined, 'isUndefined'],
]);

/** A name such as `RangeError` or `z.core.$ZodError`. A name in lower case may hold an instance, or a message. */
const ERROR_CLASS = /^([\w$]+\.)*\$?([A-Z]\w*)?(Error|Exception)$/;

/** The value of a primitive that is written out, or of a member of an enum. */
function constantOf(write: Writer, node: ES.Node): { value: unknown } | undefined {
  return primitiveOf(node) ?? enumMemberOf(write.code, node);
}

/** As `===`. */
export function strictlyEqual(write: Writer, node: ES.Node): string {
  const primitive = constantOf(write, node);
  if (!primitive) return write.call('strictlyEqualTo', node);
  const name = BY_VALUE.get(primitive.value);
  return name ? write.call(name) : write.call('is', node);
}

/** As `Object.is`. `is(0)` accepts -0 too, so it is used only for a length, a size or a number of calls. */
export function identical(write: Writer, node: ES.Node, subject = UNKNOWN_SUBJECT): string {
  const primitive = constantOf(write, node);
  const isCount = subject.node && /\.(length|size|callCount(\(\))?)$/.test(write.code.getText(subject.node));
  const needsSign = primitive?.value === 0 && !(isCount && Object.is(primitive.value, 0));
  return primitive && !needsSign ? strictlyEqual(write, node) : write.call('sameInstance', node);
}

/** Inside another matcher, a primitive needs no `is`. */
export function inner(
  write: Writer,
  node: ES.Node,
  matcher: (write: Writer, node: ES.Node) => string,
): string {
  const primitive = constantOf(write, node);
  const isPlain = primitive && (primitive.value !== 0 || matcher === strictlyEqual);
  return isPlain ? write.text(node) : matcher(write, node);
}

/** A property of `Messages` or `errorCodes` may be a text, although it has the name of a class. */
const MAY_HOLD_TEXTS =
  /(^|\.)([A-Z][\w$]*|\w*([mM]essage|[mM]sg|[cC]ode|[tT]ext|[sS]tring|[cC]onst|[eE]num)\w*)\./;

export function isErrorClass(write: Writer, node: ES.Node): boolean {
  const { code } = write;
  const text = code.getText(node);
  if (!ERROR_CLASS.test(text)) return false;
  const kind = kindOf(code, node);
  if (kind) return kind === 'function';
  const isOfLiteral = node.type === 'MemberExpression' && kindOf(code, node.object) === 'object';
  return !isOfLiteral && !MAY_HOLD_TEXTS.test(text) && !isRegExp(writtenOut(code, node));
}

/** The runners take any two of these for equal, but they cannot be judged here. */
const UNREADABLE =
  /^(Blob|File|Request|Response|Weak(Map|Set|Ref)|Promise|(Readable|Writable)Stream|Intl\.\w+)$/;

export function requireReadable(write: Writer, node: ES.Node): void {
  const isUnreadable = (part: ES.Node): boolean =>
    part.type === 'NewExpression' && UNREADABLE.test(write.code.getText(part.callee));
  if (somePart(write.code, node, isUnreadable)) {
    leave('it compares a value whose content cannot be read, such as a Blob');
  }
}

/** The second argument of `throws`, for a RegExp or a part of a message. */
export function messagePart(write: Writer, node: ES.Node): string {
  const known = writtenOut(write.code, node);
  if (isRegExp(known)) return write.text(node);
  const isText = isSomeText(known) || (!primitiveOf(known) && kindOf(write.code, node) === 'string');
  return isText ? write.call('containsString', node) : leave(NO_SURE_MATCHER);
}

/** `throws` refuses a function that returns a promise, while the other libraries ignore that promise. */
export function requireSyncFunction(write: Writer, { kind, node }: Subject): void {
  const known = node && writtenOut(write.code, node);
  const returnsPromise = isFunction(known) && kindOf(write.code, known.body) === 'promise';
  if (kind === 'async function' || returnsPromise) leave('the function returns a promise: use promiseThat');
}

/** As `includes` of a string or of a list. */
export function containing(write: Writer, node: ES.Node, { kind }: Subject, negated: boolean): string {
  const wanted = kindOf(write.code, node);
  if (kind === 'string') {
    return wanted === 'string' || !wanted ? write.call('containsString', node) : leave(NO_SURE_MATCHER);
  }
  const hasItem = (): string =>
    write.call(
      'hasItem',
      primitiveOf(writtenOut(write.code, node)) || wanted === 'string'
        ? node
        : write.call('strictlyEqualTo', node),
    );
  if (kind === 'array' || kind === 'set') return hasItem();
  if (kind) leave(NO_SURE_MATCHER);
  if (wanted !== 'string') {
    return primitiveOf(writtenOut(write.code, node)) ? hasItem() : leave(NO_SURE_MATCHER);
  }
  if (negated || !(primitiveOf(node) || isPath(node))) leave(NO_SURE_MATCHER);
  return write.call('anyOf', write.call('containsString', node), hasItem());
}

/** A length as Chai and Vitest read it: the size of a Set or a Map, and otherwise `length`. */
export function lengthOrSize(write: Writer, length: string, { kind }: Subject, negated: boolean): string {
  if (kind === 'string' || kind === 'array' || kind === 'set' || kind === 'map') {
    return write.call('hasSize', length);
  }
  if (negated) leave(NO_SURE_MATCHER);
  // `hasSize` would count the keys of a plain object too.
  const byLength = write.call('hasProperty', write.quoted('length'), length);
  const mayBeSet = !kind && /\b(Set|Map)\b/.test(write.code.text);
  return mayBeSet
    ? write.call('anyOf', byLength, write.call('hasProperty', write.quoted('size'), length))
    : byLength;
}

/** Joins matchers that must all match. */
export function all(write: Writer, matchers: readonly string[]): string {
  return matchers.length === 1 ? matchers[0] : write.call('allOf', ...matchers);
}
