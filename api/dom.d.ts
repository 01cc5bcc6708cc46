// Made from the build by `npm run generate`. Only what the last lines export is public.
import { ValueOrMatcher, Matcher } from 'hamcrest-ts';
type ExpectedText = ValueOrMatcher<string> | RegExp;
interface DomNode {
    readonly nodeType: number;
}
declare const hasAccessibleName: (text?: ExpectedText | undefined) => Matcher<DomNode>;
declare const hasAccessibleDescription: (text?: ExpectedText | undefined) => Matcher<DomNode>;
declare const containsElement: (element: DomNode | null) => Matcher<DomNode>;
declare const isDisabled: () => Matcher<DomNode>;
declare const isEnabled: () => Matcher<DomNode>;
declare const hasAttribute: (name: string, text?: ExpectedText | undefined) => Matcher<DomNode>;
declare const hasClass: (...names: string[]) => Matcher<DomNode>;
declare const hasFocus: () => Matcher<DomNode>;
declare const hasFormValue: (expected: unknown) => Matcher<DomNode>;
declare const hasFormValues: (values: Readonly<Record<string, unknown>>) => Matcher<DomNode>;
declare const hasRole: (role: ValueOrMatcher<string | null>) => Matcher<DomNode>;
declare const hasStyle: (styles: Readonly<Record<string, ExpectedText | number>>) => Matcher<DomNode>;
declare const hasText: (text: ExpectedText) => Matcher<DomNode>;
declare const hasXPath: (path: string, text?: ExpectedText | undefined) => Matcher<DomNode>;
declare const isChecked: () => Matcher<DomNode>;
declare const isEmptyElement: () => Matcher<DomNode>;
declare const isInDocument: () => Matcher<DomNode | null>;
declare const isRequired: () => Matcher<DomNode>;
declare const isValid: () => Matcher<DomNode>;
declare const isVisible: () => Matcher<DomNode>;
declare const matchesSelector: (css: string) => Matcher<DomNode>;
declare const hasDescendant: (css: string, expected?: DomNode | Matcher<DomNode, unknown> | undefined) => Matcher<DomNode>;
export { containsElement, hasAccessibleDescription, hasAccessibleName, hasAttribute, hasClass, hasDescendant, hasFocus, hasFormValue, hasFormValues, hasRole, hasStyle, hasText, hasXPath, isChecked, isDisabled, isEmptyElement, isEnabled, isInDocument, isRequired, isValid, isVisible, matchesSelector };
