import { type Colorable, failureListeners, withColors } from '../../src/shared/failure-listeners';

/** How many of the latest failures are remembered. A test may catch many, as when it polls, but it ends with the last few. */
const MAX_REMEMBERED = 200;

/** What the `expect` of Jest and that of Vitest have in common. */
interface RunnersExpect {
  (actual: unknown): unknown;
  extend(matchers: Record<string, never>): void;
  getState(): { assertionCalls: number };
  setState(state: { assertionCalls: number }): void;
}

/**
 * Starts to remember failures. It gives a function that colours those failures in a text, if the runner's own `expect`
 * uses colour.
 */
export function rememberFailures(entry: string, expect: RunnersExpect): (text: string) => string {
  let remembered: Colorable[] = [];
  let usesColor: boolean | undefined;
  failureListeners().set(entry, (_error, texts) => {
    remembered = [...remembered, ...texts].slice(-MAX_REMEMBERED);
  });
  return (text) =>
    remembered.length > 0 && (usesColor ??= askForColor(expect)) ? withColors(text, remembered) : text;
}

/** A worker has no terminal, so only the runner knows. It hands its colours to a matcher, and to nothing else. */
function askForColor(expect: RunnersExpect): boolean {
  let usesColor = false;
  function toTellColor(this: { utils: { EXPECTED_COLOR(text: string): string } }): object {
    usesColor = this.utils.EXPECTED_COLOR('x') !== 'x';
    return { pass: true, message: () => '' };
  }
  const { assertionCalls } = expect.getState();
  expect.extend({ toTellColor: toTellColor as never });
  (expect(undefined) as { toTellColor(): void }).toTellColor();
  expect.setState({ assertionCalls });
  return usesColor;
}
