import * as h from 'hamcrest-ts';

// The page has loaded `shared.cjs` into `exports`, and Sinon.
const { knot, passing, sinonTools } = globalThis.exports;

export const tests = [
  ...passing(h, sinonTools(globalThis.sinon)),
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
