import { print } from '../../description/printing/print';
import { withoutSideEffects } from '../../value/built-ins';
import { lookUp } from '../../value/probe';
import { attempt, hasOwn, isThrown, MISSING, read } from '../../value/read';
import { brandOf, isKeyed } from '../../value/type-of';
import type { OtherReading } from '../judging/two-readings';

// A value may lack a key as a property, but have it as a path, as an entry, or in JSON text that was not parsed.

export function parsePath(path: string): PropertyKey[] | undefined {
  const text = /^[.[]/.test(path) ? path : `.${path}`;
  const steps = [...text.matchAll(/\.([^.[\]]+)|\[(\d+)]|\[(["'])(.*?)\3]/gy)];
  if (steps.map(([step]) => step).join('') !== text) return undefined;
  return steps.map((step) => step.at(1) ?? step.at(4) ?? Number(step[2]));
}

/** Where such a key is, and what it holds there. */
export interface Elsewhere {
  readonly value: unknown;
  readonly where: string;
  /** The call that looks there. */
  readonly call: () => string;
}

export function findElsewhere(holder: unknown, key: PropertyKey): Elsewhere | undefined {
  const found = attempt(() => inJson(holder, key) ?? asEntry(holder, key) ?? asPath(holder, key));
  return isThrown(found) || found?.value === MISSING ? undefined : found;
}

/** The other reading of a key that is missing. `literal` gives the call that asks for exactly this key, for the hint. */
export function keyReading(
  holder: unknown,
  key: PropertyKey,
  matches: (value: unknown) => boolean,
  literal = (): string => `hasPropertyAtPath(${print([key])})`,
): OtherReading | undefined {
  const elsewhere = findElsewhere(holder, key);
  return (
    elsewhere && {
      matches: () => matches(elsewhere.value),
      found: () => `was missing, but is there ${elsewhere.where}`,
      hint: () =>
        `write ${elsewhere.call()} to look for it ${elsewhere.where}, or ${literal()} for just this key.`,
    }
  );
}

function inJson(holder: unknown, key: PropertyKey): Elsewhere | undefined {
  if (typeof holder !== 'string' || !/^\s*[[{]/.test(holder)) return undefined;
  const parsed = JSON.parse(holder.trim()) as object;
  const value = hasOwn(parsed, key) ? read(parsed, key) : (asPath(parsed, key)?.value ?? MISSING);
  return { value, where: 'in the JSON text', call: () => 'parsesAsJson(…)' };
}

function asEntry(holder: unknown, key: PropertyKey): Elsewhere | undefined {
  if (!isKeyed(holder) || !holder.has(key)) return undefined;
  const entries = brandOf(holder) === 'Map' ? withoutSideEffects(holder) : holder;
  return { value: entries.get(key), where: 'as an entry', call: () => `hasEntry(${print(key)}, …)` };
}

function asPath(holder: unknown, key: PropertyKey): Elsewhere | undefined {
  const steps = typeof key === 'string' && /[.[]/.test(key) ? parsePath(key) : undefined;
  return (
    steps && {
      value: steps.reduce<unknown>(
        (value, step) =>
          value === MISSING || value === null || value === undefined ? MISSING : lookUp(value, step),
        holder,
      ),
      where: 'as a path',
      call: () => `hasPropertyAtPath(${print(key)})`,
    }
  );
}
