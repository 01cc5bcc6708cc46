import { type ARIARoleRelationConceptAttribute as Condition, elementRoles, roles } from 'aria-query';
import { inputType } from './controls';
import { native, tagOf } from './nodes';

/** The roles that an element can have. ARIA's abstract roles, such as `widget`, are not among them. */
export function knownRoles(): string[] {
  return [...roles.entries()].filter(([, role]) => !role.abstract).map(([name]) => name);
}

/** The role by which Testing Library's `getByRole` finds an element, but `null` in place of an implied `generic`. */
export function roleOf(element: Element): string | null {
  const given = native(element).getAttribute('role')?.trim().split(/\s+/)[0];
  if (given) return given;
  const candidates = [...elementRoles.entries()]
    .map(([{ name, attributes = [] }, [role]]) => ({ name, attributes, role }))
    .filter(
      ({ name, attributes }) => name === tagOf(element) && attributes.every((one) => meets(element, one)),
    );
  // The entry with the most conditions is the most specific.
  const role = candidates.sort((one, other) => other.attributes.length - one.attributes.length).at(0)?.role;
  return role === undefined || role === 'generic' ? null : role;
}

function meets(element: Element, { name, value, constraints }: Condition): boolean {
  const found = name === 'type' ? (inputType(element) ?? null) : native(element).getAttribute(name);
  const rules: readonly string[] = constraints ?? [];
  if (value !== undefined) return found === String(value);
  if (rules.includes('undefined')) return !native(element).hasAttribute(name);
  return rules.includes('set') ? !!found : found !== null;
}
