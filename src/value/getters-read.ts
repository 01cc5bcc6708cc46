// A getter may have side effects, so a message shows it only if equality has read it in the same assertion. The printer is
// called from everywhere, a user's `describeTo` included, so this record cannot be an argument.

/** The instances of the assertion that is running. It is `null` until there is one, and `undefined` outside an assertion. */
let instances: WeakSet<object> | null | undefined;

/** Runs the part of an assertion that judges a value and explains its failure. It starts with no getters read. */
export function withOwnGetterRecord<T>(run: () => T): T {
  const outer = instances;
  instances = null;
  try {
    return run();
  } finally {
    instances = outer;
  }
}

/** Notes two instances with hidden state whose getters equality reads. */
export function noteGettersRead(actual: object, expected: object): void {
  if (instances !== undefined) (instances ??= new WeakSet()).add(actual).add(expected);
}

export function wereGettersRead(instance: object): boolean {
  return instances?.has(instance) ?? false;
}
