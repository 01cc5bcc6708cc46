import { isElement, native, tagOf } from './nodes';

export type Control = HTMLInputElement & Pick<HTMLSelectElement, 'options'>;

/** The `type` of an input, and nothing for any other element. */
export function inputType(element: Element): string | undefined {
  return tagOf(element) === 'input' ? (element as Control).type : undefined;
}

export function isTickBox(element: Element): boolean {
  return inputType(element) === 'checkbox' || inputType(element) === 'radio';
}

export function hasOneOfRoles(element: Element, roles: string): boolean {
  return (native(element).getAttribute('role') ?? '')
    .split(/\s+/)
    .some((role) => roles.split(' ').includes(role));
}

/** The controls of a form or a fieldset. Any other element has none. */
export function controlsIn(element: Element): Control[] | undefined {
  if (!/^(form|fieldset)$/.test(tagOf(element))) return undefined;
  return [...native(element as HTMLFormElement).elements] as Control[];
}

/** The text that a field shows, which is not among its child nodes. */
export function textInField(node: Node): string {
  if (!isElement(node) || !/^(input|textarea)$/.test(tagOf(node))) return '';
  const showsNoText = /^(checkbox|radio|hidden|range|color|image)$/.test(inputType(node) ?? '');
  return showsNoText ? '' : (node as Control).value;
}

/** A number for a number field, or `null` while it is empty; a list for a `select` of several; else the text. */
export function valueOfControl(element: Element): unknown {
  const control = element as Control;
  if (inputType(element) === 'number') return control.value === '' ? null : Number(control.value);
  if (element.localName !== 'select') return control.value;
  const chosen = [...control.options].filter(({ selected }) => selected).map(({ value }) => value);
  return control.multiple ? chosen : chosen.at(0);
}
