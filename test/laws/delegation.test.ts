import * as h from '../../index';
import { delegationLaw } from '../support/delegation-law.cjs';
import { checkOutcomes, VERDICTS } from '../support/property';

test('a matcher rebuilt with check has the outcomes, paths and words of the built-in, at any depth', () => {
  checkOutcomes(VERDICTS, ...delegationLaw(h, h, (rebuilt, builtIn) => expect(rebuilt).toEqual(builtIn)), 20);
});
