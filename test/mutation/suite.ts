// The quick tests of equality and logic. Stryker runs them through Mocha, which unlike Jest stops at the first
// failure and needs no new sandbox for each mutant: minutes rather than hours.
import './jest-globals';
import '../matchers/tables.test';
import '../matchers/logic.test';
import '../equality/align.test';
import '../equality/comparison.test';
import '../equality/partition.test';
import '../equality/matching.test';
import '../description/layout.test';
import '../matcher/interop.test';
import '../equality/differences.test';
import '../equality/hints.test';
import '../equality/instances.test';
import '../equality/errors.test';
import '../equality/structure.test';
import '../equality/kinds.test';
import '../equality/pairing.test';
import '../equality/equivalence.test';
import '../equality/libraries.test';
import '../equality/hidden-differences.test';
import '../matchers/wrong-tests.test';
import '../matchers/long-lists.test';
