// All that the rules, the hasher and snapshots may ask about the state that an instance hides. The ways to find such state are
// closed: for a class that they do not serve, the answer is `registerType`.

export { partsOfMembers } from './choose-members';
export {
  type Observation,
  type ObservedClass,
  observedClassOf,
  observeDifferingMembers,
  observeMembers,
  steadyAnswersOf,
} from './observe-members';
export { gettersOfHiddenState, hidesAllItsState, itemsRestateFields } from './public-copy';
