import { expect } from 'expect';
import { bind } from 'jest-each';
import { fn, spyOn } from 'jest-mock';

Object.assign(globalThis, {
  expect,
  requireNatively: require,
  jest: { fn, spyOn },
  test: Object.assign(it, { each: bind(it, false) }),
});
Object.assign(describe, { each: bind(describe, false) });
