import { settings, type Settings } from '../src/description/settings';
import { requireNumber, requireOptions } from '../src/matcher/arguments/plain-arguments';
import { asEntryPoint } from '../src/shared/refusal';
import { requireTime } from './waiting/wait-options';

/**
 * Sets defaults for all later assertions, and returns the previous ones, so that they can be put back.
 *
 * @param changes - Any of `timeout` in milliseconds, `maxDifferences` that a message lists, and `maxMessageLength` in
 * characters.
 * @example
 * ```ts
 * const previous = configure({ timeout: 5000, maxDifferences: 50 });
 * assertThat(previous, equalTo({ timeout: 1000, maxDifferences: 10, maxMessageLength: 4000 }));
 * configure(previous);
 * ```
 */
export function configure(changes: Partial<Settings>): Settings {
  return asEntryPoint(configure, () => {
    const previous = { ...settings };
    requireOptions('configure', changes, Object.keys(previous));
    const limit = (name: keyof Settings): number =>
      requireNumber(
        'configure',
        `a whole number of 1 or more for ${name}`,
        changes[name] ?? previous[name],
        (value) => value >= 1 && Math.floor(value) === value,
      );
    // All are checked before any is set.
    Object.assign(settings, {
      timeout: requireTime('configure', 'timeout', changes.timeout ?? previous.timeout),
      maxDifferences: limit('maxDifferences'),
      maxMessageLength: limit('maxMessageLength'),
    });
    return previous;
  });
}
