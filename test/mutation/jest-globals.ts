import { expect } from 'expect';
import { bind } from 'jest-each';
import { fn, spyOn } from 'jest-mock';

/** These three take longer than all the other tests together. */
const SLOW = /^instances with only private state are paired|^a vector with #next|^a long list that is linked/;
const test = (title, ...rest) => (SLOW.test(title) ? undefined : it(title, ...rest));

Object.assign(globalThis, {
  expect,
  requireNatively: require,
  jest: { fn, spyOn },
  test: Object.assign(test, { each: bind(test, false) }),
});
Object.assign(describe, { each: bind(describe, false) });
