import * as h from 'hamcrest-ts';
import * as dom from 'hamcrest-ts/dom';
import { subjectOf, wrongCases } from './dom-cases.mjs';
import { wrongStyles } from './style-cases.mjs';
import { wrongVisibilities } from './visibility-cases.mjs';

// The page has loaded `shared.cjs` into `exports`, and Sinon.
const { knot, passing, sinonTools } = globalThis.exports;

export function inDoubt() {
  h.assertThat([{ id: 1, state: 'dead' }], h.not(h.hasItem({ state: 'dead' })));
}

export const tests = [
  ...passing(h, sinonTools(globalThis.sinon)),
  [
    "lets go of the browser's Observable, and refuses a stream that was read",
    async () => {
      let isSubscribed = true;
      const numbers = new globalThis.Observable((subscriber) => {
        subscriber.addTeardown(() => (isSubscribed = false));
        subscriber.next(1);
      });
      await h.streamThat(numbers, h.containsExactly(1), { take: 1 });
      h.assertThat(isSubscribed, h.isFalse());
      const stream = new Blob(['a']).stream();
      await stream.pipeTo(new WritableStream());
      await h.promiseThat(h.streamThat(stream, h.isEmpty()), h.rejected(TypeError, /Pass a new one/));
      await h.streamThat(new Blob(['a']).stream(), h.hasSize(1));
    },
  ],
  [
    'knows an iframe and the DOM',
    () => {
      const { contentWindow: other } = document.body.appendChild(document.createElement('iframe'));
      const code =
        '[new Date(0), new Map([[1, [2]]]), new URL("http://h/"), new TypeError("x"), document.createElement("p")]';
      h.assertThat(other.eval(code), h.equalTo(window.eval(code)));
      h.assertThat(
        other.eval(code),
        h.hasItems(h.instanceOf(Error), h.instanceOf(URL), h.instanceOf(HTMLElement)),
      );
      h.assertThat(document.createElement('p'), h.not(h.equalTo(document.createElement('b'))));
    },
  ],
  [
    'has the DOM pack judge the page, an iframe and their shadow roots',
    () => {
      const wrong = [
        ...wrongCases(h, dom, subjectOf(document.body, '<iframe t></iframe>').contentDocument),
        ...wrongCases(h, dom, document),
        ...wrongStyles(h, dom, document),
        ...wrongVisibilities(dom, document),
      ];
      if (wrong.length > 0) throw new Error(wrong.join('\n'));
      const list = subjectOf(document.body, '<ul t style="color:#f00;width:8px"><li>a</li></ul>');
      h.assertThat(
        list,
        h.allOf(dom.hasXPath('li', 'a'), dom.hasStyle({ color: 'red', width: '8px', display: 'block' })),
      );
      for (const bad of [
        dom.hasXPath('li['),
        dom.hasDescendant('>>'),
        dom.hasStyle({ display: 'flexx' }),
        dom.hasStyle({ colour: 'red' }),
      ]) {
        h.assertThat(() => h.not(bad).matches(list), h.throws(TypeError));
      }
    },
  ],
  [
    'fails',
    () => {
      h.assertThat(knot(1n), h.equalTo(knot(2n))); // fails here
    },
  ],
  [
    'fails later',
    async () => {
      await h.eventually(() => knot(3n), h.equalTo(knot(4n)), { timeout: 5 }); // fails here
    },
  ],
];
