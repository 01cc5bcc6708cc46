import type { Example, Rewrite, Rewrites } from './jest-rewrite';
import { isRegExp, isSomeText, isText, partsOf, primitiveOf, writtenOut } from './literals';

/** A matcher that takes the same arguments, and means the same. */
const inDom = (name: string, example: Example = []): Rewrite => ({
  examples: [example],
  negates: true,
  matcher: (write, args) => write.dom(name, ...args),
});

/** The same, where each argument must be known to be text. */
const withText = (name: string, ...examples: Example[]): Rewrite => ({
  examples,
  negates: true,
  matcher: (write, args) =>
    args.every((arg) => isText(writtenOut(write.code, arg))) && write.dom(name, ...args),
});

/** In jest-dom a string is the whole name or description. Under `not`, `equalTo` says so, which keeps the assertion out of doubt. */
const accessibleText = (name: string): Rewrite => ({
  examples: [[], ["'y'"]],
  negates: true,
  matcher(write, args, { negated }) {
    if (args.length === 0 || isRegExp(writtenOut(write.code, args[0]))) return write.dom(name, ...args);
    const known = writtenOut(write.code, args[0]);
    return (
      isText(known) &&
      write.dom(name, negated && isSomeText(known) ? write.call('equalTo', args[0]) : args[0])
    );
  },
});

/** The matchers of jest-dom. */
export const DOM_REWRITES: Rewrites = {
  toBeInTheDocument: inDom('isInDocument'),
  toBeVisible: inDom('isVisible'),
  toBeDisabled: inDom('isDisabled'),
  toBeEnabled: inDom('isEnabled'),
  toBeChecked: inDom('isChecked'),
  toBeRequired: inDom('isRequired'),
  toBeValid: inDom('isValid'),
  toBeInvalid: { examples: [[]], matcher: (write) => write.call('not', write.dom('isValid')) },
  toBeEmptyDOMElement: inDom('isEmptyElement'),
  toHaveFocus: inDom('hasFocus'),
  toContainElement: { ...inDom('containsElement', ['y']), negates: false },
  toHaveTextContent: {
    examples: [["'y'"], ['/y/']],
    negates: true,
    matcher(write, [y]) {
      const known = writtenOut(write.code, y);
      if (isRegExp(known)) return write.dom('hasText', y);
      return isSomeText(known) && write.dom('hasText', write.call('containsString', y));
    },
  },
  toHaveAttribute: withText('hasAttribute', ["'id'"], ["'id'", "'y'"]),
  toHaveClass: withText('hasClass', ["'a'"], ["'a'", "'b'"], ["'a'", "'b'", "'c'"]),
  toHaveRole: { ...withText('hasRole', ["'link'"]), negates: false },
  toHaveAccessibleName: accessibleText('hasAccessibleName'),
  toHaveAccessibleDescription: accessibleText('hasAccessibleDescription'),
  toHaveValue: {
    examples: [["'y'"]],
    negates: true,
    matcher: (write, [y]) =>
      primitiveOf(writtenOut(write.code, y))?.value !== undefined && write.dom('hasFormValue', y),
  },
  toHaveFormValues: {
    examples: [["{ a: 'y' }"]],
    matcher: (write, [y]) =>
      partsOf(y).length > 0 && partsOf(y).every(primitiveOf) && write.dom('hasFormValues', y),
  },
};
