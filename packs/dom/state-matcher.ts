import type { Check, Matcher } from 'hamcrest-ts';
import { briefly } from './briefly';
import { elementMatcher, type Tell } from './element-matcher';
import { COMMENT, type DomNode, isElement, native, tagOf, TEXT } from './nodes';

/** The elements that have a state of their own, and so never stand for a control. */
const HAS_OWN_STATE = /^(button|fieldset|input|optgroup|option|select|textarea)$/;

/**
 * A matcher of a state, such as being disabled, that only a control can be in. A query often finds a control's label or
 * wrapper by mistake. Such an element cannot be judged while its control is in the state.
 */
export function stateMatcher(
  text: string,
  isInState: (element: Element) => boolean,
  decide: (element: Element, check: Check, tell: Tell) => boolean,
): Matcher<DomNode> {
  return elementMatcher(
    () => text,
    (element, check, tell) => {
      const isPlain = !HAS_OWN_STATE.test(tagOf(element)) && !isInState(element);
      const control = isPlain ? controlsOf(element).find(isInState) : undefined;
      if (!control) return decide(element, check, tell);
      const relation = (): string =>
        control.contains(element)
          ? `is only inside ${briefly(control, 0)}`
          : `only stands for ${briefly(control)}`;
      return check.cannotJudge(() => `${relation()}: assert on that`);
    },
  );
}

/** The controls that an element may have been mistaken for. */
function controlsOf(element: Element): Element[] {
  const controls = [native(element).closest('label')?.control, native(element).closest('button')];
  for (let child = onlyChild(element); child; child = onlyChild(child)) {
    controls.push(tagOf(child) === 'label' ? (child as HTMLLabelElement).control : (child as HTMLElement));
  }
  return controls.filter((control) => !!control);
}

function onlyChild(element: Element): Element | undefined {
  const content = [...native(element).childNodes].filter((node) => {
    const { nodeType, textContent } = native(node);
    return nodeType !== COMMENT && (nodeType !== TEXT || textContent?.trim());
  });
  return content.length === 1 && isElement(content[0]) ? content[0] : undefined;
}
