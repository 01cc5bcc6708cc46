import * as h from '../../index';
import { delegationLaw } from '../support/delegation-law.cjs';
import { check } from '../support/property';

test('a matcher rebuilt with check has the outcomes, paths and words of the built-in, at any depth', () => {
  check(...delegationLaw(h, h, (rebuilt, builtIn) => expect(rebuilt).toEqual(builtIn)), 20);
});
