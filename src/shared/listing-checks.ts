// The symbol is registered, so that the core knows the matchers of the packs.
const LISTS_CHECKS = Symbol.for('hamcrest-ts.lists-checks');

/**
 * Marks the function of a built-in `defineMatcher`. Under `not`, its failure then lists the checks that passed, and does not print
 * the whole value, which may be a response with secrets.
 */
export function listingChecks<Decide extends object>(decide: Decide): Decide {
  (decide as { [LISTS_CHECKS]?: true })[LISTS_CHECKS] = true;
  return decide;
}

export function listsChecks(decide: object): boolean {
  return LISTS_CHECKS in decide;
}
