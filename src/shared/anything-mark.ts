/** Marks the matcher that `anything()` gives. It is registered, so that the packs and every copy of the package see it. */
export const ANYTHING_MARK = Symbol.for('hamcrest-ts.anything');
