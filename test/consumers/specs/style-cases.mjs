// Styles in a real browser. In each row the values differ from each other, so each must match the element that has it
// and no other. A row may start with the styles that its property needs.
const ROWS = [
  'color: red | #00f | hsl(120 100% 25%) | rgb(1 2 3 / 0.5) | inherit | color-mix(in srgb, red, blue) | var(--ink)',
  'background-color: transparent | currentcolor | #abc | oklch(0.5 0.1 20)',
  'background: red | none | linear-gradient(red, blue) | red url(data:,) no-repeat',
  'background-position: center | 10px 20px | right top',
  'background-size: cover | auto | 50% 2em',
  'transform: none | rotate(90deg) | rotate(0.1turn) | scale(1.5) | translateX(2em) | translate(-50%, -50%)',
  'transform-origin: top left | center | 1em 25%',
  'rotate: none | 45deg | 0.25turn',
  'translate: none | 10px | 50% 1em',
  'font-size: 24px; line-height: 1 | 1.5 | 2em | 10px | 120% | normal',
  'font-size: 13.3333px; letter-spacing: normal | 0.1em | 2px',
  'font-size: 2em | 1.75rem | 13pt | 50% | larger | inherit | calc(1em + 7px) | 1.1vw',
  'font-weight: bold | normal | 600 | lighter',
  'font-family: Arial, sans-serif | "Times New Roman" | monospace',
  'font: italic bold 12px/30px serif | 2em monospace',
  'text-decoration: none | underline | line-through red',
  'text-align: center | right | start',
  'text-transform: uppercase | none',
  'text-shadow: none | 1px 1px red | 0 0 0.5em',
  'white-space: nowrap | normal | pre-wrap',
  'border: none | 1px solid red | 2px solid red | 1px dashed | thick double #00f',
  'border-top: 0 | 1px solid | 0.25em solid red',
  'border-style: solid; border-width: 0 | 2px | thin | 1px 2px | 0.5em',
  'border-style: solid; border-color: red | currentcolor | red blue',
  'border-radius: 0 | 4px | 50% | 1em 2em',
  'outline: none | 2px solid blue',
  'outline-style: solid; outline-width: 1px | 2px | thick',
  'box-shadow: none | 0 0 2px red | inset 1px 1px 0.5em',
  'width: 100px; margin: 0 | 4px | 1em 2em | 0 auto | -1px',
  'margin-top: 0 | 0.33em',
  'padding: 0 | 1rem | 1px 2px 3px 4px',
  'width: 0 | 100px | 33.3px | 10em | auto | fit-content | calc(1em + 3px) | 10vw',
  'height: 0 | 50px | auto | 7vh',
  'max-width: none | 100px | 50%',
  'min-height: 10px | 100vh',
  'position: absolute; top: 1px | 2em | auto',
  'position: fixed; inset: 0 | 1px 2px',
  'position: static | relative | absolute | sticky',
  'display: block | none | flex | inline | grid | inline-block | contents',
  'float: none | left',
  'overflow: visible | hidden | auto | hidden scroll',
  'opacity: 0 | 0.5 | 25% | 1',
  'visibility: hidden | visible',
  'z-index: auto | 1 | 1000000 | 1000001',
  'flex: 1 | none | 0 0 10px | 2 1 50%',
  'display: flex; justify-content: center | space-between',
  'display: grid; gap: 0 | 1em | 1px 2px',
  'display: grid; grid-template-columns: 1fr 1fr | 10px 20px | repeat(3, 1fr)',
  'grid-area: 1 / 2 | auto',
  'aspect-ratio: 1 | 16 / 9 | auto',
  'filter: none | blur(2px) | grayscale(50%)',
  'clip-path: none | circle(50%) | inset(1em)',
  'transition: none | opacity 1s | opacity 200ms ease-in',
  'animation: none | spin 1s infinite',
  'cursor: pointer | auto',
  'pointer-events: none | auto',
  'list-style: none | square inside',
  '--gap: 4px | 5px',
];

/** The cases on which `hasStyle` is wrong. */
export function wrongStyles(h, dom, document) {
  const verdictOf = (element, styles) => {
    const matcher = dom.hasStyle(styles);
    return matcher.matches(element) ? 'match' : h.not(matcher).matches(element) ? 'mismatch' : 'unjudged';
  };
  const show = (css) => {
    document.body.innerHTML =
      '<div style="width: 400px; font-size: 20px; color: olive; --ink: teal"><p>Text</p></div>';
    return Object.assign(document.querySelector('p'), { style: css });
  };
  const wrong = [];
  const expectVerdict = (element, styles, wanted) => {
    const verdict = verdictOf(element, styles);
    if (verdict !== wanted) wrong.push(`${JSON.stringify(styles)} on ${element.style.cssText}: ${verdict}`);
  };

  for (const row of ROWS) {
    const [, needed, property, list] = /^(.*; )?([\w-]+): (.*)$/.exec(row);
    const values = list.split(' | ');
    for (const own of values) {
      const element = show(`${needed ?? ''}${property}: ${own}`);
      for (const value of values) {
        expectVerdict(element, { [property]: value }, value === own ? 'match' : 'mismatch');
      }
    }
  }

  for (const css of ['width: 50%', 'width: 10px']) expectVerdict(show(css), { width: '50%' }, 'unjudged');
  expectVerdict(show('display: none'), { transform: 'scale(2)' }, 'mismatch');
  expectVerdict(show('display: none; transform: scale(2)'), { transform: 'none' }, 'unjudged');
  expectVerdict(show(''), { borderWidth: '2px' }, 'mismatch');
  expectVerdict(show('position: absolute'), { display: 'inline' }, 'mismatch');
  const flexItem = show('flex: 1');
  flexItem.parentElement.style.display = 'flex';
  expectVerdict(flexItem, { width: '10px' }, 'mismatch');

  const busy = show('height: 10px; overflow: auto; transition: all 100s; color: red');
  busy.innerHTML = '<br>'.repeat(20);
  busy.scrollTop = 50;
  const before = document.documentElement.outerHTML;
  expectVerdict(busy, { color: 'blue', height: '9999px', transform: 'scale(2)' }, 'mismatch');
  const isUntouched = busy.scrollTop === 50 && document.getAnimations().length === 0;
  if (!isUntouched || document.documentElement.outerHTML !== before) wrong.push('The page was changed.');
  return wrong;
}
