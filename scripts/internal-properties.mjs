/**
 * Properties that only this package's own objects have. The build shortens them, which keeps the whole inside
 * its size budget. Never list one that users see, that is read from their values, or that crosses between two
 * copies of the package. `npm run test:built` would show it.
 */
export const INTERNAL_PROPERTIES = `
  accepts actual added addToPath after attemptIn attempts buildValues byClass callback castInput ceiling
  children collect comparator compareInAnyOrder comparison content count depth derived diff diffWithOptionsObj
  distance doubts elapsed ended evaluate expected explaining extend extra extractCommon failure finding
  findings finish firstDerived getters groups guard hash hidden hints hurry id items judge kind lastComponent
  leftovers lengths level line list listen mark matcher maxEditLength maySearch members missing more near noun
  ofActual ofExpected oldPos omitted oneChangePerToken onEnd other outcome parent partial parts pending
  postProcess previousComponent reach removed removeEmpty repeats result resume room rules run scope section
  step stepTo stored threw tokenize traits trial truncated undo undone left useLongestToken valueAt wild
`
  .trim()
  .split(/\s+/);
