import { expect } from 'expect';
import { bind } from 'jest-each';
import { fn, spyOn } from 'jest-mock';

/** Each mutant that survives runs every test that reaches it. These tests of sheer size would double that time. */
const SLOW = [
  'instances with only private state are paired',
  'a vector with #next',
  'a long list that is linked',
  'takes a spread of 100,000 items',
  'hidden state is compared if the answer is too large',
  'two like trees of 30,000',
  'a lazy Immutable Seq without an end',
];
const test = (title, ...rest) =>
  SLOW.some((words) => title.includes(words)) ? undefined : it(title, ...rest);

Object.assign(globalThis, {
  expect,
  requireNatively: require,
  jest: { fn, spyOn },
  test: Object.assign(test, { each: bind(test, false) }),
});
Object.assign(describe, { each: bind(describe, false) });
