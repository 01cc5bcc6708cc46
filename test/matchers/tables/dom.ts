import * as h from '../../../index';
import * as d from '../../../packs/dom';
import { refuses, row } from './row';

const { JSDOM } = requireNatively('jsdom');

const { document } = new JSDOM().window;

/** The element with a `t` attribute, or else the first. */
function el(html) {
  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML = html;
  const element = holder.querySelector('[t]') ?? holder.firstChild;
  element.removeAttribute('t');
  return element;
}

const NULL = [null, 'was null (not an element)'];
const NO_NODE = [null, 'was null (not a DOM node)'];
const focused = el('<input>');
focused.focus();
const list = el('<ul><li>a</li></ul>');
const onList = (matcher) => () => h.assertThat(list, h.not(matcher));

export const dom = {
  isInDocument: [
    row(d.isInDocument(), 'an element in the document', {
      match: [[el('<p>'), 'was <p>']],
      mismatch: [
        [null, 'was null'],
        [document.createElement('p'), 'was <p>, which is in no document'],
      ],
      unjudged: [[undefined, 'was undefined (not a DOM node or null)']],
    }),
  ],
  isVisible: [
    row(d.isVisible(), 'a visible element', {
      match: [[el('<p>'), 'was <p>']],
      mismatch: [
        [
          el('<p style="opacity:0"><b t>'),
          'was <b>, inside <p style="opacity:0">…</p>, which has opacity: 0',
        ],
      ],
      unjudged: [NULL],
    }),
  ],
  isDisabled: [
    row(d.isDisabled(), 'a disabled element', {
      match: [[el('<input disabled>'), 'was <input disabled>']],
      mismatch: [[el('<a disabled>'), 'was <a disabled>']],
      unjudged: [NULL],
    }),
  ],
  isEnabled: [
    row(d.isEnabled(), 'an enabled element', {
      mismatch: [
        [el('<fieldset disabled><input t>'), 'was <input>, disabled by <fieldset disabled>…</fieldset>'],
      ],
      unjudged: [
        [
          el('<button disabled><b t>'),
          'was <b> | is only inside <button disabled>…</button>: assert on that',
        ],
      ],
    }),
  ],
  isChecked: [
    row(d.isChecked(), 'a checked element', {
      match: [[el('<input type=radio checked>'), 'was <input type="radio" checked>, which is checked']],
      unjudged: [
        [el('<p>'), 'was <p> | is no checkbox or radio button, and has no such role with aria-checked'],
      ],
    }),
  ],
  isRequired: [
    row(d.isRequired(), 'a required element', {
      mismatch: [[el('<p required>'), 'was <p required>']],
      unjudged: [NULL],
    }),
  ],
  isValid: [
    row(d.isValid(), 'a valid element', {
      mismatch: [[el('<input required>'), 'was <input required>, which is invalid (valueMissing)']],
    }),
  ],
  isEmptyElement: [
    row(d.isEmptyElement(), 'an empty element', {
      match: [[el('<p>'), 'was <p>']],
      mismatch: [[list, 'was <ul><li>a</li></ul>, which holds "<li>a</li>"']],
    }),
  ],
  hasFocus: [
    row(d.hasFocus(), 'an element with the focus', {
      match: [[focused, 'was <input>']],
      mismatch: [[list, 'was <ul><li>a</li></ul>, while the focus was on <input>']],
    }),
  ],
  hasText: [
    row(d.hasText('a  b'), 'an element whose text is "a b"', {
      match: [[el('<p> a\n b '), 'was <p>…</p> | (text) was "a b", expected not "a b"']],
      unjudged: [NO_NODE],
    }),
    refuses(() => d.hasText(5), TypeError, 'the whole text, a RegExp'),
  ],
  hasAttribute: [
    row(d.hasAttribute('id', /a/), 'an element whose id is a string matching /a/', {
      mismatch: [[el('<p id=b>'), 'was <p id="b"> | (id) was "b", expected a string matching /a/']],
    }),
    refuses(() => d.hasAttribute('id', undefined), TypeError, 'the whole text'),
    refuses(() => d.hasAttribute('id="a"'), TypeError, "an attribute's name"),
  ],
  hasClass: [
    row(d.hasClass('a b'), 'an element with the class "a" and "b"', {
      mismatch: [[el('<p class=a>'), 'was <p class="a">, which lacks "b"']],
    }),
    refuses(() => d.hasClass(), TypeError, 'the names of classes'),
    refuses(() => d.hasClass('.a'), TypeError, 'no dot'),
  ],
  hasStyle: [
    row(d.hasStyle({ display: 'flex' }), 'an element with the style { display: "flex" }', {
      mismatch: [[el('<p>'), 'was <p> | (display) was "block", expected "flex"']],
    }),
    refuses(() => d.hasStyle({}), TypeError, 'some properties'),
    refuses(onList(d.hasStyle({ color: 'bleu' })), TypeError, 'that this engine understands'),
  ],
  hasFormValue: [
    row(d.hasFormValue('1'), 'a control whose value is "1"', {
      mismatch: [[el('<input>'), 'was <input> | (value) was "", expected "1"']],
      unjudged: [
        [
          el('<input type=number value=1>'),
          'was <input type="number" value="1"> | holds the number <1>, which no string equals',
        ],
      ],
    }),
  ],
  hasFormValues: [
    row(d.hasFormValues({ city: 'a' }), 'a form with the values { city: "a" }', {
      mismatch: [
        [
          el('<form><input name=City>'),
          'was <form><input name="City"></form> | .city was missing (there is "City"), expected "a"',
        ],
      ],
      unjudged: [[list, 'was <ul><li>a</li></ul> | is no form or fieldset']],
    }),
  ],
  hasRole: [
    row(d.hasRole('list'), 'an element whose role is "list"', {
      match: [[list, 'was <ul><li>a</li></ul> | (role) was "list", expected not "list"']],
    }),
  ],
  hasAccessibleName: [
    row(d.hasAccessibleName(), 'an element with an accessible name', {
      mismatch: [[el('<img>'), 'was <img> | (accessible name) was "", expected not an empty string']],
    }),
  ],
  hasAccessibleDescription: [
    row(d.hasAccessibleDescription('a'), 'an element whose accessible description is "a"', {
      mismatch: [[el('<p>'), 'was <p> | (accessible description) was "", expected "a"']],
    }),
  ],
  containsElement: [
    row(d.containsElement(list.firstChild), 'an element containing <li>a</li>', {
      match: [[list, 'was <ul><li>a</li></ul>']],
      mismatch: [[focused, 'was <input>']],
    }),
    refuses(() => d.containsElement(null), TypeError, 'an element'),
  ],
  matchesSelector: [
    row(d.matchesSelector('ul'), 'an element matching "ul"', {
      match: [[list, 'was <ul><li>a</li></ul>']],
      mismatch: [[focused, 'was <input>']],
    }),
    refuses(onList(d.matchesSelector('li[')), TypeError, 'a valid CSS selector'),
  ],
  hasDescendant: [
    row(d.hasDescendant('li'), 'an element with a descendant "li"', {
      match: [[list, 'was <ul><li>a</li></ul>, which has <li>a</li>']],
    }),
    refuses(() => d.hasDescendant('li', 'a'), TypeError, 'hasText'),
    refuses(onList(d.hasDescendant('>>')), TypeError, 'a valid CSS selector'),
  ],
  hasXPath: [
    row(d.hasXPath('b', ''), 'a node with "" at the XPath "b"', {
      mismatch: [[list, 'was <ul><li>a</li></ul>, in which it finds nothing']],
      unjudged: [NO_NODE],
    }),
    refuses(onList(d.hasXPath('//li[')), TypeError, 'a valid XPath'),
  ],
};
