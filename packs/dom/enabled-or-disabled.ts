import type { Matcher } from 'hamcrest-ts';
import { factory } from '../../src/shared/factory';
import { briefly } from './briefly';
import { type DomNode, firstChild, native, tagOf } from './nodes';
import { stateMatcher } from './state-matcher';

/**
 * Matches a form control that is disabled, by its own attribute or by a `fieldset`, `optgroup` or `select` around it.
 *
 * @example
 * ```ts
 * document.body.innerHTML = '<fieldset disabled><legend><input id="a"></legend><input id="b"></fieldset>';
 * assertThat(document.querySelector('#b'), isDisabled());
 * assertThat(document.querySelector('#a'), isDisabled()); // fails: was <input id="a">
 * ```
 */
export const isDisabled = factory({ name: 'isDisabled' }, (): Matcher<DomNode> =>
  byDisabling('a disabled element', true),
);

/**
 * Matches an element that is not disabled. A failure names the ancestor that disables it.
 *
 * @example
 * ```ts
 * document.body.innerHTML = '<button>Save</button><fieldset disabled><input></fieldset>';
 * assertThat(document.querySelector('button'), isEnabled());
 * assertThat(document.querySelector('input'), isEnabled()); // fails: was <input>, disabled by <fieldset disabled>…</fieldset>
 * ```
 */
export const isEnabled = factory({ name: 'isEnabled' }, (): Matcher<DomNode> =>
  byDisabling('an enabled element', false),
);

function byDisabling(text: string, wantsDisabled: boolean): Matcher<DomNode> {
  return stateMatcher(
    text,
    (element) => disablerOf(element) !== undefined,
    (element, _check, tell) => {
      const disabler = disablerOf(element);
      if (!disabler || disabler === element) return !!disabler === wantsDisabled;
      return tell(wantsDisabled, () => `disabled by ${briefly(disabler, 0)}`);
    },
  );
}

/** The element whose `disabled` attribute applies. A custom element, which has a dash in its name, may have one too. */
function disablerOf(element: Element): Element | undefined {
  if (!/^(button|input|select|textarea|optgroup|option|fieldset)$|-/.test(tagOf(element))) return undefined;
  for (let at: Element | null = element; at; at = native(at).parentElement) {
    if (!native(at).hasAttribute('disabled')) continue;
    if (at === element || tagOf(at) === 'optgroup' || tagOf(at) === 'select') return at;
    if (tagOf(at) === 'fieldset' && !firstChild(at, 'legend')?.contains(element)) return at;
  }
  return undefined;
}
