import { type Check, defineMatcher, type Matcher, satisfies } from 'hamcrest-ts';
import { briefly } from './briefly';
import { type DomNode, isElement, isNode } from './nodes';
import { standInWords } from './stand-ins';

/** Adds a remark after the element in the message, and returns `answer`. */
export type Tell = (answer: boolean, remark?: () => string) => boolean;

type Decide<T> = (node: T, check: Check, tell: Tell) => boolean;

/** A matcher of elements. It cannot judge anything else, and its mismatch starts with the element. */
export function elementMatcher(text: () => string, decide: Decide<Element>): Matcher<DomNode> {
  return matcherOfNodes('an element', isElement, text, decide);
}

/** The same for any node, such as a document or a shadow root. */
export function nodeMatcher(text: () => string, decide: Decide<Node>): Matcher<DomNode> {
  return matcherOfNodes('a DOM node', isNode, text, decide);
}

export function matcherOfNodes<T extends Node | null>(
  noun: string,
  accepts: (value: unknown) => value is T,
  text: () => string,
  decide: Decide<T>,
): Matcher<DomNode> {
  const type = satisfies(noun, (value: unknown) => accepts(value) || standInWords(value) !== undefined);
  return defineMatcher(type, text, (node: unknown, check) => {
    if (!accepts(node)) return check.cannotJudge(() => standInWords(node));
    const tell: Tell = (answer, remark) => {
      check.found(() => `was ${node ? briefly(node) : 'null'}${remark ? `, ${remark()}` : ''}`);
      return answer;
    };
    tell(false);
    return decide(node, check, tell);
  });
}
