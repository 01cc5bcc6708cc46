import { checkPart, type Evaluations, type Items, type Matcher, readItem } from '../../src/core';

let current: object | undefined;

/** Stands for the walk over a collection that is under way, during which a matcher may keep what it has worked out. */
export function currentWalk(): object | undefined {
  return current;
}

/** Checks each item in turn, reading no more of them than are asked for. */
export function itemChecks(items: Items, matcher: Matcher): Evaluations {
  const walk = current ?? {};
  return (index) => {
    if (!items.reach(index)) return undefined;
    const outer = current;
    current = walk;
    try {
      return checkPart(matcher, readItem(items.list, index), index);
    } finally {
      current = outer;
    }
  };
}
