import * as h from '../../index';
import { expectMatchers } from '../../integrations/expect';
import { hasAttribute } from '../../packs/dom';
import { hasFileText } from '../../packs/file';
import { readResponse } from '../../packs/http';
import { lineOfFrame } from '../../src/shared/call-site';
import { rejectionOf } from '../support/outcome';

const returnsPromise = async () => {};
const deep = (matcher) => Array.from({ length: 20 }).reduce((inner) => h.allOf(h.is(inner)), matcher);
const refusing = () => deep(h.not(h.throws()));

test.each(
  Object.entries({
    assertThat: () => h.assertThat(returnsPromise, refusing()),
    'a matcher inside a value': () =>
      h.assertThat([{ run: returnsPromise }], h.equalTo([{ run: refusing() }])),
    matches: () => refusing().matches(returnsPromise),
    asPredicate: () => h.asPredicate(refusing())(returnsPromise),
    assertSoftly: () => h.assertSoftly((assertThat) => assertThat(returnsPromise, refusing())),
    eventually: () => h.eventually(() => returnsPromise, refusing()),
    consistently: () => h.consistently(() => returnsPromise, refusing()),
    promiseThat: () => h.promiseThat(Promise.resolve(returnsPromise), h.fulfilled(refusing())),
    assertThrows: () => h.assertThrows(returnsPromise),
    assertRejects: () => h.assertRejects(Promise.reject(returnsPromise), refusing()),
    assertOneItem: () => h.assertOneItem([returnsPromise], refusing()),
    streamThat: () => h.streamThat([], h.isEmpty()),
    'a factory': () => h.closeTo(1, -1),
    'a variadic factory': () => h.allOf(),
    configure: () => h.configure({ timeout: -1 }),
    registerType: () => h.registerType(Date, {}),
    'the DOM pack': () => hasAttribute(''),
    'the file pack': () => hasFileText(1),
    readResponse: () => readResponse(42),
    'an adapter': () => expectMatchers.toSatisfyMatcher(returnsPromise, refusing()),
    'an adapter without a matcher': () => expectMatchers.toSatisfyMatcher(1, 1),
  }),
)("the stack of a refusal starts at the user's line: %s", async (_name, misuse) => {
  const error = await rejectionOf(Promise.resolve().then(misuse));
  expect(error.name).toMatch(/^(Type|Range)Error$/);
  expect(error.stack.split(/\n +at /)[1]).toContain('refusal-stacks.test.ts');
});

test("the caller is found in Firefox's frames, whatever the functions are called", () => {
  const stack = 'checkErrorPage@http://h/lib.js:1:2\ncheckErrorPage@http://h/page.test.js:3:4\n';
  expect(lineOfFrame({ message: '', stack }, 1)).toBe('http://h/page.test.js:3:4');
});
