import { isNode } from './nodes';

interface StandIn {
  /** The methods by which it is recognised. */
  readonly methods: readonly string[];
  readonly words: string;
}

/** Things that stand for an element, and how to get the element from each. */
const STAND_INS: readonly StandIn[] = [
  { methods: ['element', 'query', 'getByRole'], words: 'a Vitest locator: use locator.element()' },
  {
    methods: ['evaluate', 'textContent'],
    words:
      'a Playwright locator, whose element is in another process: poll a value, as in eventually(() => locator.textContent(), …)',
  },
  { methods: ['findComponent', 'html'], words: 'a Vue wrapper: use wrapper.element' },
  { methods: ['getDOMNode'], words: 'a component wrapper: use wrapper.getDOMNode()' },
  { methods: ['getByText', 'unmount'], words: 'the result of render(): use its container, or a query' },
  {
    methods: ['toArray', 'html', 'attr'],
    words:
      'a cheerio or jQuery selection: use selection[0] with jQuery, or parse selection.toString() with DOMParser',
  },
];

/** The words for a value that is not a node but is often taken for one, such as a locator. */
export function standInWords(value: unknown): string | undefined {
  if (typeof value === 'string') {
    return /^\s*<[a-z!]/i.test(value)
      ? "was a string of HTML: use new DOMParser().parseFromString(html, 'text/html').body"
      : undefined;
  }
  if (typeof value !== 'object' || value === null || isNode(value)) return undefined;
  try {
    const has = (name: string): boolean => typeof Reflect.get(value, name) === 'function';
    const standIn = STAND_INS.find(({ methods }) => methods.every(has));
    return standIn && `was ${standIn.words}`;
  } catch {
    // A revoked Proxy or a getter threw, so it is none of these.
    return undefined;
  }
}
