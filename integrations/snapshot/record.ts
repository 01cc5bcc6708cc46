// What a test process tells the command. Each record is one line of JSON, in a file of that process's own.

/** The environment variable in which the command names the folder for the records. */
export const FOLDER_VARIABLE = 'HAMCREST_SNAPSHOT_RECORDS';

/** A value, in the parts that its code has. */
export type Tree =
  | { readonly type: 'primitive'; readonly code: string; readonly isNumber?: boolean }
  | { readonly type: 'string'; readonly text: string }
  /** Code such as `new Date(…)`, with `after` behind its brackets. It is replaced only as a whole. */
  | {
      readonly type: 'call';
      readonly callee: string;
      readonly args: readonly Tree[];
      readonly after?: string;
    }
  | { readonly type: 'function' }
  | ListTree
  | FieldsTree
  /** `what` completes the words "the value is". */
  | { readonly type: 'unwritable'; readonly what: string };

/** The items of a Map are its entries, each an array of two. */
export interface ListTree {
  readonly type: 'array' | 'set' | 'map';
  readonly items: readonly Tree[];
}

/** The fields of an error include its `message`, and any `cause` or `errors`. */
export interface FieldsTree {
  readonly type: 'object' | 'error';
  readonly className?: string;
  readonly fields: readonly (readonly [key: string, value: Tree])[];
}

/** How a part of the expected value differs from the actual value. Only the test process can tell, because it can run the matchers. */
export type Change =
  | { readonly kind: 'whole' }
  | ListChange
  | {
      readonly kind: 'fields';
      readonly keys: readonly KeyChange[];
    };

export type KeyChange = readonly [key: string, change: Change | 'added' | 'removed'];

export interface ListChange {
  readonly kind: 'items';
  /** How many items the expected value has. */
  readonly length: number;
  /** Every item of both sides, in the order that the new code has. */
  readonly pairs: readonly Pair[];
}

/** The index of an expected item, and that of the actual item that goes with it. An added or a removed item has only one of them. */
export interface Pair {
  readonly from?: number;
  readonly to?: number;
  readonly change?: Change;
}

/** Why a failed assertion gave no value for a snapshot. */
export type Obstacle = 'other failure' | 'several fit' | 'none fits all' | 'unreadable';

/** `place` is the `file:line:column` of the call of `snapshot`. */
export type SnapshotRecord = { readonly place: string } & (
  | { readonly event: 'matched' }
  | { readonly event: 'blocked'; readonly obstacle: Obstacle; readonly detail?: string }
  | Differs
);

/** An empty snapshot has no `change`. */
export interface Differs {
  readonly event: 'differs';
  readonly value: Tree;
  readonly change?: Change;
}
