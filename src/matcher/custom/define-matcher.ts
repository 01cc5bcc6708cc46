import { asEntryPoint } from '../../shared/refusal';
import { requireType } from '../arguments/plain-arguments';
import { builtIn } from '../judging/built-in';
import type { Matcher } from '../matcher';
import type { Class } from '../types/expected';
import { type Check, phraseOf, requireWording, type Wording } from './check';
import { diagnose } from './diagnosis';
import { notOfType, type TypeNames, typeTestFor } from './type-test';

/** The values that a class, a `typeof` name or a matcher lets through. */
export type Accepted<Type> = Type extends keyof TypeNames
  ? TypeNames[Type]
  : Type extends Class<infer Instance>
    ? Instance
    : Type extends Matcher<infer T, infer Proven>
      ? unknown extends Proven
        ? T
        : Proven
      : never;

/**
 * Makes a matcher of one type from a description and a function, with no class. It *cannot judge* a value of any
 * other type. The function gets a {@link Check}, with which it can ask other matchers about parts of the item.
 *
 * @param type - A class, a `typeof` name such as `'string'`, or a matcher that accepts just the values to judge.
 * @param description - A noun phrase that reads after "Expected:", or a function that appends one.
 * @param decide - Says whether an item of that type matches.
 * @example
 * ```ts
 * const isEven = () => defineMatcher('number', 'an even number', (n) => n % 2 === 0);
 *
 * assertThat(2, isEven());
 * assertThat([2, 3], everyItem(isEven())); // fails: [1] was <3>, expected an even number
 * ```
 */
export function defineMatcher<
  Type extends Class<unknown> | keyof TypeNames | Matcher<never>,
  Item extends Accepted<Type> = Accepted<Type>,
>(type: Type, description: Wording, decide: (item: Item, check: Check) => boolean): Matcher<NoInfer<Item>> {
  return asEntryPoint(defineMatcher, () => {
    const test = typeTestFor('defineMatcher', type);
    requireWording('defineMatcher', description);
    requireType('defineMatcher', 'a test of the item third', decide, 'function');
    return builtIn(
      () => phraseOf(description, 'expected'),
      (actual, context) =>
        test.accepts(actual)
          ? diagnose(actual as Item, decide, 'The function of defineMatcher()', context)
          : notOfType(test, actual),
      test.traits,
    );
  });
}
