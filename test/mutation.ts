// The quick tests of equality and logic as one file, so that Stryker loads the library once for each mutant.
import './description/layout.test';
import './equality/differences.test';
import './equality/instances.test';
import './equality/kinds.test';
import './equality/pairing.test';
import './equality/structure.test';
import './matcher/interop.test';
import './matchers/tables.test';
