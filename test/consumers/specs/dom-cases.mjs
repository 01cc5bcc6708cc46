// What the DOM pack must say in every engine. The subject is the element with a `t` attribute.
const SELECT =
  '<select t name=s multiple><option selected>a</option><option>b</option><option selected>c</option></select>';
const FORM = `<form t><input name=n type=number value=2><input type=radio name=r value=a><input type=radio name=r value=b checked>
  <input type=checkbox name=one><input type=checkbox name="many[]" value=x checked><input type=checkbox name="many[]" value=y>${SELECT.replace(' t ', ' ')}</form>`;

// A field hides the form's own member of the same name.
const MEMBERS =
  'elements attributes children childNodes style classList textContent matches closest localName nodeType';
const HIDING_FORM = `<form t class=f>Form${MEMBERS.replace(/\w+/g, '<input name=$& value=a>')}</form>`;

/**
 * The markup, the matcher and its arguments, and the verdict. Last comes `true` where jest-dom differs on purpose, or
 * 'either' where its answer does not matter.
 */
export const cases = [
  ['<p t></p>', ['isVisible'], true],
  ...['hidden', 'style="display:none"', 'style="opacity:0"', 'style="visibility:hidden"'].map((how) => [
    `<div ${how}><p t></p></div>`,
    ['isVisible'],
    false,
  ]),
  ['<style>.off { display: none }</style><p t class=off></p>', ['isVisible'], false],
  ['<div style="visibility:hidden"><p t style="visibility:visible"></p></div>', ['isVisible'], true, true],
  ['<details><summary>s</summary><p t></p></details>', ['isVisible'], false],
  ['<details open><summary>s</summary><p t></p></details>', ['isVisible'], true],
  ['<details><summary><b t></b></summary></details>', ['isVisible'], true],
  ['<details><summary></summary><summary t></summary></details>', ['isVisible'], false, true],
  ['<details t></details>', ['isVisible'], true, true],
  ['<input t type=hidden>', ['isVisible'], false],
  ['<dialog><p t></p></dialog>', ['isVisible'], false],
  ['<fieldset disabled><input t></fieldset>', ['isDisabled'], true],
  ['<fieldset disabled><legend><input t></legend></fieldset>', ['isEnabled'], true],
  ['<fieldset disabled><legend></legend><legend><input t></legend></fieldset>', ['isDisabled'], true],
  [
    '<fieldset disabled><fieldset disabled><legend><input t></legend></fieldset></fieldset>',
    ['isDisabled'],
    true,
  ],
  ['<select><optgroup disabled><option t></option></optgroup></select>', ['isDisabled'], true],
  ['<div disabled><button t></button></div>', ['isEnabled'], true],
  ['<button t aria-disabled=true></button>', ['isDisabled'], false],
  ['<button disabled><b t></b></button>', ['isEnabled'], undefined, true],
  ['<input t type=checkbox checked>', ['isChecked'], true],
  ['<input t type=radio name=g><input type=radio name=g checked>', ['isChecked'], false],
  ['<b t role=switch aria-checked=true></b>', ['isChecked'], true],
  ['<b t role=checkbox aria-checked=mixed></b>', ['isChecked'], false],
  ['<b t aria-checked=true></b>', ['isChecked'], undefined],
  ['<select t required></select>', ['isRequired'], true],
  ['<input t type=range required>', ['isRequired'], false],
  ['<b t role=combobox aria-required=true></b>', ['isRequired'], true],
  ['<input t type=email value=a>', ['isValid'], false],
  ['<input t required disabled>', ['isValid'], true],
  ['<input t aria-invalid=spelling>', ['isValid'], false],
  ['<input t aria-invalid="">', ['isValid'], true, true],
  ['<form t><input required></form>', ['isValid'], false],
  ['<fieldset t><input required></fieldset>', ['isValid'], false, true],
  ['<p t><!-- a --></p>', ['isEmptyElement'], true],
  ['<p t> </p>', ['isEmptyElement'], false],
  ['<p t></p>', ['isInDocument'], true],
  ['<p t> a&nbsp;\n<b>b</b></p>', ['hasText', 'a b'], true],
  ['<p t>a b</p>', ['hasText', 'a'], false, true],
  ['<p t id=a></p>', ['hasAttribute', 'id', 'b'], false],
  ['<p t class="a b c"></p>', ['hasClass', 'c a'], true],
  ['<svg t class="a"></svg>', ['hasClass', 'a'], true],
  [
    '<p t style="margin-top:4px;color:red"></p>',
    ['hasStyle', { marginTop: '4px', color: 'red' }],
    true,
    true,
  ],
  ['<p t style="color:blue"></p>', ['hasStyle', { color: 'red' }], false],
  ...['red', '#f00', 'rgb(255, 0, 0)', 'RED'].flatMap((color) => [
    [`<p t style="color:${color}"></p>`, ['hasStyle', { color: 'rgb(255,0,0)' }], true, 'either'],
    [`<p t style="color:${color}"></p>`, ['hasStyle', { color: 'red' }], true, 'either'],
    [`<p t style="color:${color}"></p>`, ['hasStyle', { color: '#fe0000' }], false, 'either'],
  ]),
  // Neither variable is defined.
  ...[
    '<p t style="color:var(--ok)"></p>',
    '<div style="color:var(--ok)"><p t></p></div>',
    '<style>.ok { color: var(--ok) } .bad { color: var(--danger) }</style><p t class=ok></p>',
  ].flatMap((html) => [
    [html, ['hasStyle', { color: 'var(--ok)' }], true, 'either'],
    [html, ['hasStyle', { color: 'var(--danger)' }], false, 'either'],
  ]),
  ['<p t style="--gap:4px"></p>', ['hasStyle', { '--gap': '4px' }], true],
  [SELECT, ['hasFormValue', ['a', 'c']], true],
  ['<input t type=number>', ['hasFormValue', null], true],
  ['<textarea t>a</textarea>', ['hasFormValue', 'a'], true],
  ['<b t role=slider aria-valuenow=3></b>', ['hasFormValue', 3], true],
  [FORM, ['hasFormValues', { n: 2, r: 'b', one: false, many: ['x'], s: ['a', 'c'] }], true],
  ['<form t><input type=radio name=r value=a></form>', ['hasFormValues', { r: 'a' }], false, true],
  ['<input t type=checkbox>', ['hasRole', 'checkbox'], true],
  ['<div t></div>', ['hasRole', 'generic'], false, true],
  ['<label for=f>City</label><input t id=f>', ['hasAccessibleName', 'City'], true],
  ['<input t aria-describedby=d><p id=d>Tip</p>', ['hasAccessibleDescription', 'Tip'], true],
  ['<div t hidden style="display: flex">a</div>', ['isVisible'], true, true],
  ['<div t popover>a</div>', ['isVisible'], false, 'either'],
  ['<div t style="display: contents"><p>a</p></div>', ['isVisible'], true],
  ['<select><option t>a</option></select>', ['isVisible'], true],
  ['<label t><input type=checkbox disabled> Agree</label>', ['isEnabled'], undefined, true],
  ['<label for=f><b t>City</b></label><input id=f disabled>', ['isDisabled'], undefined],
  ['<label t><input type=checkbox> Agree</label>', ['isEnabled'], true],
  ['<div t> <p><button disabled></button></p> </div>', ['isEnabled'], undefined, true],
  ['<div t><h2>Card</h2><button disabled></button></div>', ['isDisabled'], false],
  ['<fieldset t><input disabled></fieldset>', ['isEnabled'], true],
  ['<a t href="/"></a>', ['isEnabled'], true],
  ['<div t><input required></div>', ['isValid'], undefined, true],
  ['<div t><input required value=a></div>', ['isValid'], true],
  ['<label t for=f>City</label><input id=f required>', ['isRequired'], undefined],
  ['<div t role=combobox aria-required=true><input></div>', ['isRequired'], true],
  ['<input t value=a>', ['hasText', ''], undefined, true],
  ['<input t value=a>', ['hasText', 'a'], undefined],
  ['<input t value=a>', ['hasText', 'b'], false],
  ['<textarea t>a</textarea>', ['hasText', 'a'], true],
  ['<input t value=a>', ['isEmptyElement'], undefined, true],
  ['<input t type=checkbox>', ['isEmptyElement'], true],
  ['<p t>Total: 4,05&nbsp;€</p>', ['hasText', /4,05\u00a0€/], true, true],
  ['<p t>Total: 4,05&nbsp;€</p>', ['hasText', /4,05 €/], true],
  [FORM, ['hasFormValues', { n: '2' }], undefined, 'either'],
  [FORM, ['hasFormValues', { one: 'on' }], undefined],
  ['<p t style="border: none"></p>', ['hasStyle', { border: 'none' }], true],
  ['<p t style="border: 1px solid"></p>', ['hasStyle', { border: 'none' }], false, 'either'],
  ['<p t style="margin: 0"></p>', ['hasStyle', { margin: 0 }], true],
  ['<table><tr><th t scope=row></th></tr></table>', ['hasRole', 'rowheader'], true],
  ['<section t></section>', ['hasRole', null], true, 'either'],
  ['<p t role=custom></p>', ['hasRole', 'custom'], true],
  ...[
    ['hasFormValues', { elements: 'a' }],
    ['isValid'],
    ['isVisible'],
    ['isEnabled'],
    ['isInDocument'],
    ['hasClass', 'f'],
    ['hasText', 'Form'],
    ['matchesSelector', '.f'],
    ['hasDescendant', 'input'],
    ['hasStyle', { display: 'block' }],
  ].map((matcher) => [HIDING_FORM, matcher, true, 'either']),
  ['<ul t><li></li></ul>', ['hasDescendant', 'li'], true],
  ['<ul t></ul>', ['matchesSelector', 'ol'], false],
];

export function subjectOf(root, html) {
  root.innerHTML = html;
  return root.querySelector('[t]');
}

/** The cases on which the pack is wrong, in a document's body and inside a shadow root of it. */
export function wrongCases(h, dom, document, skip = () => false) {
  const verdictOf = (element, matcher) =>
    matcher.matches(element) ? true : h.not(matcher).matches(element) ? false : undefined;
  const wrongIn = (root, place) =>
    cases
      .filter(([html]) => !skip(html, place))
      .filter(
        ([html, [name, ...args], verdict]) =>
          verdictOf(subjectOf(root, html), dom[name](...args)) !== verdict,
      )
      .map(([html, [name]]) => `${place}: ${name} on ${html}`);
  const wrong = wrongIn(document.body, 'body');
  const host = subjectOf(document.body, '<div t></div>');
  const shadow = host.attachShadow({ mode: 'open' });
  wrong.push(...wrongIn(shadow, 'shadow'));
  shadow.innerHTML = '<style>p {}</style><p>The secret: <slot></slot></p>';
  host.append('Save');
  const onHost = [/secret/, 'Save', h.not(h.containsString('secret')), /p {}/].map((text) =>
    verdictOf(host, dom.hasText(text)),
  );
  if (onHost.join() !== 'true,true,false,false') wrong.push(`the text of a shadow host: ${onHost}`);
  const input = subjectOf(shadow, '<input t>');
  input.focus();
  if (!dom.hasFocus().matches(input)) wrong.push('the focus in a shadow root');
  host.hidden = true;
  if (dom.isVisible().matches(input)) wrong.push('a hidden host');
  return wrong;
}
