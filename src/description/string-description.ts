import type { SelfDescribing } from './description';
import { print } from './printing/print';
import { TextDescription } from './text-description';

/**
 * A {@link Description} that collects text, which `toString()` returns.
 *
 * @example
 * ```ts
 * const description = new StringDescription();
 * between(2, 4).describeMismatch(5, description);
 * assertThat(description.toString(), is('was <5>'));
 * ```
 */
export class StringDescription extends TextDescription {
  constructor() {
    super(print);
  }
}

export function describe(value: SelfDescribing): string {
  return new StringDescription().appendDescriptionOf(value).toString();
}
