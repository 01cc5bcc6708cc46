import { expect } from 'expect';
import { bind } from 'jest-each';
import { fn, spyOn } from 'jest-mock';

/** Each mutant that survives runs every test that reaches it. These tests of sheer size would double that time. */
const SLOW = ['takes a spread of 100,000 items', 'a lazy Immutable Seq without an end'];
const test = (title, ...rest) =>
  SLOW.some((words) => title.includes(words)) ? undefined : it(title, ...rest);

Object.assign(globalThis, {
  expect,
  requireNatively: require,
  jest: { fn, spyOn },
  test: Object.assign(test, { each: bind(test, false) }),
});
Object.assign(describe, { each: bind(describe, false) });
