export { chaiPlugin } from './chai-plugin';
export { expectMatchers } from './expect-matchers';
export { jasmineMatchers } from './jasmine-matchers';
