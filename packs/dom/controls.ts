export type Control = HTMLInputElement & Pick<HTMLSelectElement, 'options'>;

/** The `type` of an input, and nothing for any other element. */
export function inputType(element: Element): string | undefined {
  return element.localName === 'input' ? (element as Control).type : undefined;
}

export function isTickBox(element: Element): boolean {
  return inputType(element) === 'checkbox' || inputType(element) === 'radio';
}

export function hasOneOfRoles(element: Element, roles: string): boolean {
  return (element.getAttribute('role') ?? '').split(/\s+/).some((role) => roles.split(' ').includes(role));
}

/** A number for a number field, or `null` while it is empty; a list for a `select` of several; else the text. */
export function valueOfControl(element: Element): unknown {
  const control = element as Control;
  if (inputType(element) === 'number') return control.value === '' ? null : Number(control.value);
  if (element.localName !== 'select') return control.value;
  const chosen = [...control.options].filter(({ selected }) => selected).map(({ value }) => value);
  return control.multiple ? chosen : chosen.at(0);
}
