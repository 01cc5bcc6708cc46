import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as jestDom from '@testing-library/jest-dom/matchers';
import { expect } from 'expect';
import * as h from 'hamcrest-ts';
import * as dom from 'hamcrest-ts/dom';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { cases, subjectOf, wrongCases } from './specs/dom-cases.mjs';

// jsdom applies no style sheet inside a shadow root.
const hasSheet = (html, place) => place === 'shadow' && html.includes('<style>');

test('jsdom, and an iframe of it', () => {
  const { document } = new JSDOM('<iframe></iframe>').window;
  assert.deepEqual(wrongCases(h, dom, document.querySelector('iframe').contentDocument, hasSheet), []);
  assert.deepEqual(wrongCases(h, dom, document, hasSheet), []);
});

test('happy-dom', () => {
  const { document } = new Window();
  assert.deepEqual(wrongCases(h, dom, document), []);
  assert.throws(() => h.not(dom.matchesSelector('li[')).matches(document.body), /a valid CSS selector/);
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
  assert.deepEqual(
    surprises.map(([html, [name]]) => `${name} on ${html}`),
    [],
  );
});
