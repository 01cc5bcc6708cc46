import { print } from '../src/description/printing/print';
import { MATCH } from '../src/equality/verdict';
import { requireSync } from '../src/matcher/arguments/answers';
import { badArgument } from '../src/matcher/arguments/plain-arguments';
import type { Accepted } from '../src/matcher/custom/define-matcher';
import { isClass } from '../src/matcher/custom/type-test';
import { evaluate } from '../src/matcher/judging/evaluate';
import { isMatcher, type Matcher } from '../src/matcher/matcher';
import type { Class } from '../src/matcher/types/expected';
import { checkedData } from '../src/matcher/user-handler';
import { refuseUncalled } from '../src/shared/factory';
import { asEntryPoint, refusal } from '../src/shared/refusal';
import { nearestSpelling } from '../src/shared/spelling';
import { isInstance, nativeName } from '../src/value/classes';
import type { TypeHandler } from '../src/value/handler';
import { addHandler } from '../src/value/handlers';
import { isObjectLike, ownKeys, read } from '../src/value/read';
import { brandOf } from '../src/value/type-of';

const METHODS = ['data', 'equals', 'print'] as const;

/**
 * Teaches the library how to compare and print the objects of a type. Call it once, usually in a set-up file. It
 * applies wherever values are compared or printed, and the latest registration wins. It returns a function that undoes
 * the registration.
 *
 * @param type - A class, which includes its subclasses, or a matcher of the objects to cover.
 * @param handler - Any of `data`, which gives what is compared in place of a value; `equals`, which decides alone;
 * and `print`, which gives the text for messages.
 * @example
 * ```ts
 * class Money {
 *   #cents: number;
 *   constructor(cents: number) {
 *     this.#cents = cents;
 *   }
 *   cents(): number {
 *     return this.#cents;
 *   }
 * }
 * const undo = registerType(Money, { data: (money) => ({ cents: money.cents() }) });
 *
 * assertThat([new Money(5)], equalTo([new Money(5)]));
 * assertThat([new Money(5)], equalTo([new Money(6)])); // fails: [0].cents was <5>, expected <6>
 * undo();
 * ```
 */
export function registerType<Type extends Class<unknown> | Matcher<never>>(
  type: Type,
  handler: TypeHandler<NoInfer<Accepted<Type>>>,
): () => void {
  return asEntryPoint(registerType, () => {
    const covers = coverageOf(type);
    requireHandler(handler);
    const { data, equals, print: printValue } = handler as TypeHandler<object>;
    return addHandler({
      givenTo: 'registerType',
      covers,
      data: data && checkedData('The data function of registerType()', data, covers, handler),
      equals:
        equals &&
        ((actual, expected) => answerOfType('boolean', 'equals', equals.call(handler, actual, expected))),
      print: printValue && ((value) => answerOfType('string', 'print', printValue.call(handler, value))),
    });
  });
}

function coverageOf(type: unknown): (value: object) => boolean {
  if (isMatcher(type)) return coverageByMatcher(type);
  refuseUncalled(type);
  if (!isClass(type)) throw badArgument('registerType', 'a class or a matcher first', type);
  const name = nativeName(type);
  if (name === 'Object' || name === 'Array') {
    throw refusal(
      `registerType() does not take ${name}, since that would change nearly every comparison. Pass a class of your own, or a matcher of the objects to cover.`,
    );
  }
  return (value) => typeof value === 'object' && isInstance(value, type);
}

function coverageByMatcher(matcher: Matcher): (value: object) => boolean {
  // The matcher may compare or print the value, and that must not ask the matcher again.
  let isAsking = false;
  return (value) => {
    if (isAsking || typeof value !== 'object') return false;
    isAsking = true;
    try {
      return evaluate(matcher, value).verdict === MATCH;
    } finally {
      isAsking = false;
    }
  };
}

function requireHandler(handler: unknown): void {
  const wanted = 'a handler with one or more of the functions { data, equals, print }';
  if (!isObjectLike(handler) || typeof handler === 'function') {
    throw badArgument('registerType', wanted, handler);
  }
  const unknownKey =
    brandOf(handler) === 'Object' && ownKeys(handler).find((key) => !METHODS.some((name) => name === key));
  if (unknownKey) {
    const meant = nearestSpelling(METHODS, unknownKey);
    const fix = meant ? `Did you mean ${meant}?` : 'A handler can have only data, equals and print.';
    throw refusal(`registerType() got a handler with the unknown method ${print(unknownKey)}. ${fix}`);
  }
  const methods = METHODS.map((name) => read(handler, name)).filter((method) => method !== undefined);
  if (methods.length === 0 || methods.some((method) => typeof method !== 'function')) {
    throw badArgument('registerType', wanted, handler);
  }
}

function answerOfType<T>(type: 'boolean' | 'string', method: string, answer: T): T {
  if (typeof answer === type) return answer;
  const source = `The ${method} function of registerType()`;
  requireSync(answer, source);
  throw refusal(`${source} must return a ${type}, but it returned ${print(answer)}.`);
}
