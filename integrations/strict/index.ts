/**
 * Makes a doubt fail its assertion, where it would only give a warning. A doubt arises if a negative check passes as it is written,
 * but would fail on the reading that many people mean. Import this entry once, before the tests. It holds for every copy of the package.
 *
 * @module
 */
import { doubtSettings } from '../../src/shared/doubts';

doubtSettings().isStrict = true;
