import { isInstance } from '../../value/classes';
import { INSTANCE, PLAIN } from '../../value/kinds';
import type { KnownType } from '../../value/known-types';
import { hidesState } from '../../value/private-state';
import { ownKeys } from '../../value/read';
import { kindOf, type Type } from '../../value/type-of';
import type { Place } from './place';

/** How a comparison by data departs from equality. */
export interface Leniency {
  /** The top of the value, if an option names a path. */
  readonly root: Place | undefined;
  readonly isClose: ((actual: number, expected: number) => boolean) | undefined;
  readonly compareBy: readonly CompareBy[];
  readonly useEquals: boolean;
}

export interface CompareBy {
  readonly type: abstract new (...args: never) => unknown;
  readonly featureOf: (value: object) => unknown;
}

/** The first rule of `compareBy` that is about a value. */
export function compareByFor(value: unknown, { compareBy }: Leniency): CompareBy | undefined {
  return compareBy.length > 0 ? compareBy.find(({ type }) => isInstance(value, type)) : undefined;
}

/** The plain object that a literal is compared with, if the value is a document or a row of a known type. */
export function recordOf(value: object, known: KnownType | undefined): object | undefined {
  const data = known?.equals || known?.show ? undefined : known?.data?.(value as never);
  return kindOf(data) === PLAIN ? (data as object) : undefined;
}

/** Whether it is compared by its fields, whatever its class. */
export function isFieldsOnly({ kind }: Type, known: KnownType | undefined): boolean {
  return (kind === PLAIN || kind === INSTANCE) && !known?.data && !known?.equals;
}

/** Whether it has state but no field that shows any, so that only one of its own class can be compared with it. */
export function hidesAllFields(value: object, { kind }: Type): boolean {
  return kind === INSTANCE && ownKeys(value).length === 0 && hidesState(value);
}
