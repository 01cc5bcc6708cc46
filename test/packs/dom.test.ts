import * as h from '../../index';
import * as dom from '../../packs/dom';
import { mismatchOf, verdictOf } from '../support/outcome';

const { JSDOM } = requireNatively('jsdom');
const jestDom = requireNatively('@testing-library/jest-dom/matchers');
const { Window } = requireNatively('happy-dom');
const { cases, subjectOf, wrongCases } = requireNatively('../consumers/specs/dom-cases.mjs');
const { nested } = requireNatively('../consumers/specs/visibility-cases.mjs');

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

test("the verdicts are jest-dom's, but for the differences that docs/guides/components.md lists", () => {
  const { default: _all, ...matchers } = jestDom;
  expect.extend(matchers);
  const { document } = new JSDOM().window;
  const surprises = cases.filter(([html, [name, ...args], verdict, differs = false]) => {
    const theirs = THEIRS[name] ?? name.replace(/^is/, 'toBe').replace(/^has/, 'toHave');
    if (!matchers[theirs] || differs === 'either') return false;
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
  expect(mismatchOf(alert, h.not(dom.isInDocument()))).toContain('><b>Card</b> declined</div>');
  expect(mismatchOf(document.body, h.not(dom.hasDescendant('[role=alert]')))).toContain(
    '><b>Card</b> declined</div>',
  );
  expect(mismatchOf(alert, h.isNull())).toContain('declined');
});

test("every HTML element has the role by which Testing Library's getByRole finds it", () => {
  const { queryAllByRole } = requireNatively('@testing-library/dom');
  const { dom: tags, roles } = requireNatively('aria-query');
  const { document } = new JSDOM().window;
  const types =
    'button checkbox color date email file hidden image number password radio range reset search submit tel text url odd';
  const attributes = [
    '',
    'href=/',
    'alt=""',
    'alt=a',
    'aria-label=a',
    'name=a',
    'multiple',
    'size=2',
    'role="tab link"',
  ].concat(['row', 'col', 'rowgroup'].map((scope) => `scope=${scope}`));
  const inputs = types.split(' ').flatMap((type) => [`type=${type}`, `type=${type} list=a`]);
  for (const tag of [...tags.keys(), 'math', 'search', 'svg', 'my-element']) {
    for (const text of tag === 'input' ? [...attributes, ...inputs] : attributes) {
      const element = document.body.appendChild(document.createElement(tag));
      const { attributes: parsed } = JSDOM.fragment(`<p ${text}>`).firstChild;
      for (const { name, value } of parsed) element.setAttribute(name, value);
    }
  }
  const elements = [...document.body.children];
  const named = roles.keys().filter((role) => role !== 'generic' && !roles.get(role).abstract);
  const theirs = new Map(
    named.flatMap((role) => queryAllByRole(document.body, role, { hidden: true }).map((one) => [one, role])),
  );
  const wrong = elements.filter((element) => !dom.hasRole(theirs.get(element) ?? null).matches(element));
  expect(wrong.map((element) => `${element.outerHTML}: ${theirs.get(element)}`)).toEqual([]);
  expect(new Set(theirs.values()).size).toBeGreaterThan(45);
  expect(() => h.not(dom.hasRole('buton')).matches(elements[0])).toThrow('"buton" (there is "button")');
}, 120_000);

describe.each([
  ['jsdom', () => new JSDOM().window],
  ['happy-dom', () => new Window()],
])('in %s', (_name, open) => {
  test('what a browser hides is not visible', () => {
    const { document } = open();
    const hidden = [
      '<div popover>',
      '<div style="content-visibility: hidden">',
      'unused fallback',
      '<dialog>',
    ];
    const shown = ['<div hidden style="display: flex">', 'used fallback', '<dialog open>'];
    const isVisible = (name) => dom.isVisible().matches(nested(document, name));
    expect([...hidden, ...shown].filter(isVisible)).toEqual(shown);
  });

  test('an unknown pseudo-class is refused', () => {
    const { document } = open();
    document.body.innerHTML = '<a href="mailto:a" title="a:b"></a>';
    for (const factory of [dom.matchesSelector, dom.hasDescendant]) {
      for (const css of ['a:visible', 'a:not(:visible)']) {
        expect(() =>
          h
            .not(factory(css))
            .matches(factory === dom.hasDescendant ? document.body : document.body.firstChild),
        ).toThrow(/a valid CSS selector/);
      }
    }
    expect(dom.hasDescendant('[href^="mailto:a"][title=\'a:b\']:first-child').matches(document.body)).toBe(
      true,
    );
  });

  test('an empty text node is no content', () => {
    const { document } = open();
    document.body.append('', document.createComment(''), '');
    expect(dom.isEmptyElement().matches(document.body)).toBe(true);
  });
});

test('a document from DOMParser has accessible names, unless they depend on styles', () => {
  const parse = (html) =>
    new new JSDOM().window.DOMParser().parseFromString(html, 'text/html').body.firstChild;
  expect(verdictOf(parse('<button><b>Save</b> draft</button>'), dom.hasAccessibleName('Save draft'))).toBe(
    'match',
  );
  expect(verdictOf(parse('<button><b>Sa</b>ve</button>'), dom.hasAccessibleName('Save'))).toBe('unjudged');
});

test('a long element is shown as its real markup, with an ellipsis for the rest', () => {
  const { document } = new JSDOM().window;
  document.body.innerHTML = `<div><ul>${'<li class="item">Milk<br></li>'.repeat(100)}</ul><p>End</p></div>`;
  expect(mismatchOf(document.body.firstChild, dom.hasDescendant('li.done'))).toMatch(
    /^was <div><ul>(<li class="item">Milk<br><\/li>){5,}.*…(<\/li>…)?<\/ul>…<\/div>, which has no "li.done"$/,
  );
});

test.each([
  ['12&nbsp;kg', /\d+/, 12, 'match'],
  ['12&nbsp;kg', /\d+(?= kg)/, 13, 'mismatch'],
])('a matcher may throw on a text that only hasText tries: %#', (html, pattern, weight, verdict) => {
  const matcher = dom.hasText(h.having('kg', (text) => Number(text.match(pattern)[0]), weight));
  const paragraph = (content) => JSDOM.fragment(`<p>${content}</p>`).firstChild;
  expect(verdictOf(paragraph(html), matcher)).toBe(verdict);
  expect(() => matcher.matches(paragraph('no&nbsp;weight'))).toThrow(TypeError);
});

const ICON = '<svg><style>.i{fill:red}</style></svg>';

test.each([
  [`<button>${ICON}Pay</button>`, 'Pay', 'match'],
  [`<button>${ICON}Pay</button>`, '.i{fill:red}Pay', 'match'],
  [`<button>${ICON}Pay</button>`, h.not(h.containsString('fill')), 'mismatch'],
  [`<button>${ICON}</button>`, '', 'match'],
  ['<style>a{}</style>', '', 'mismatch'],
  ['<p><script>steal()</script>Pay</p>', 'Pay', 'mismatch'],
])(
  'hasText may leave out the text of a style, but not that of a script: %s with %s',
  (html, text, verdict) => {
    expect(verdictOf(JSDOM.fragment(html).firstChild, dom.hasText(text))).toBe(verdict);
  },
);

test('hasStyle names the unit that a number lacks', () => {
  const { body } = new JSDOM().window.document;
  expect(() => dom.hasStyle({ marginTop: 6 }).matches(body)).toThrow("with a unit as in '6px'");
});
