import * as h from '../../index';
import * as dom from '../../packs/dom';
import { JSDOM } from 'jsdom';
import { mismatchOf } from '../support/outcome';

const jestDom = requireNatively('@testing-library/jest-dom/matchers');
const { Window } = requireNatively('happy-dom');
const { cases, subjectOf, wrongCases } = requireNatively('../consumers/specs/dom-cases.mjs');

// jsdom applies no style sheet inside a shadow root.
const hasSheet = (html, place) => place === 'shadow' && html.includes('<style>');

test('jsdom, and an iframe of it', () => {
  const { document } = new JSDOM('<iframe></iframe>').window;
  expect(wrongCases(h, dom, document.querySelector('iframe').contentDocument, hasSheet)).toEqual([]);
  expect(wrongCases(h, dom, document, hasSheet)).toEqual([]);
});

test('happy-dom', () => {
  const { document } = new Window();
  expect(wrongCases(h, dom, document)).toEqual([]);
  expect(() => h.not(dom.matchesSelector('li[')).matches(document.body)).toThrow(/a valid CSS selector/);
});

const THEIRS = {
  isInDocument: 'toBeInTheDocument',
  isEmptyElement: 'toBeEmptyDOMElement',
  hasText: 'toHaveTextContent',
  hasFormValue: 'toHaveValue',
};

test("the verdicts are jest-dom's, but for the differences that docs/dom.md lists", () => {
  const { default: _all, ...matchers } = jestDom;
  expect.extend(matchers);
  const { document } = new JSDOM().window;
  const surprises = cases.filter(([html, [name, ...args], verdict, differs = false]) => {
    const theirs = THEIRS[name] ?? name.replace(/^is/, 'toBe').replace(/^has/, 'toHave');
    if (!matchers[theirs]) return false;
    let passes = true;
    try {
      expect(subjectOf(document.body, html))[theirs](...args);
    } catch {
      passes = false;
    }
    return (passes !== (verdict === true)) !== differs;
  });
  expect(surprises.map(([html, [name]]) => `${name} on ${html}`)).toEqual([]);
});

test('an element in a message shows its attributes and its text', () => {
  const { document } = new JSDOM().window;
  const classes = 'button button-primary button-large rounded shadow is-loading';
  document.body.innerHTML = `<div role="alert"><b>Card</b> declined</div>
    <button id="pay" type="submit" name="pay" data-testid="pay" class="${classes}" disabled>Pay</button>`;
  const [alert, button] = document.body.children;
  expect(mismatchOf(button, dom.isEnabled())).toContain(`class="${classes}" disabled>Pay</button>`);
  expect(mismatchOf(alert, h.not(dom.isInDocument()))).toContain('>Card declined</div>');
  expect(mismatchOf(document.body, h.not(dom.hasDescendant('[role=alert]')))).toContain(
    '>Card declined</div>',
  );
  expect(mismatchOf(alert, h.isNull())).toContain('declined');
});
