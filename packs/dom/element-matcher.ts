import { type Check, defineMatcher, type Matcher, satisfies } from 'hamcrest-ts';
import { later, phrase, type Phrase } from '../shared/phrase';
import { briefly } from './briefly';
import { type DomNode, isElement, isNode } from './nodes';
import { standInWords } from './stand-ins';

/** Adds a remark after the element in the message, and returns `answer`. */
export type Tell = (answer: boolean, remark?: () => Phrase) => boolean;

type Decide<T> = (node: T, check: Check, tell: Tell) => boolean;

/** A matcher of elements. It cannot judge anything else, and its mismatch starts with the element. */
export function elementMatcher(text: () => Phrase, decide: Decide<Element>): Matcher<DomNode> {
  return matcherOfNodes('an element', isElement, text, decide);
}

/** The same for any node, such as a document or a shadow root. */
export function nodeMatcher(text: () => Phrase, decide: Decide<Node>): Matcher<DomNode> {
  return matcherOfNodes('a DOM node', isNode, text, decide);
}

export function matcherOfNodes<T extends Node | null>(
  noun: string,
  accepts: (value: unknown) => value is T,
  text: () => Phrase,
  decide: Decide<T>,
): Matcher<DomNode> {
  const type = satisfies(noun, (value: unknown) => accepts(value) || standInWords(value) !== undefined);
  return defineMatcher(type, later(text), (node: unknown, check) => {
    if (!accepts(node)) return check.cannotJudge(() => standInWords(node));
    const tell: Tell = (answer, remark) => {
      check.found(
        later(() => phrase`was ${node ? briefly(node) : 'null'}${remark ? phrase`, ${remark}` : ''}`),
      );
      return answer;
    };
    tell(false);
    return decide(node, check, tell);
  });
}
