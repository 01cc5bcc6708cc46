import { assertThat, AssertionFailedError } from '../../index';
import { doubtSettings } from '../../src/shared/doubts';

/** Runs an action as `hamcrest-ts/strict` would have it. The setting ends with the action, or with its promise. */
export function strictly(action) {
  const restore = () => void (doubtSettings().isStrict = false);
  doubtSettings().isStrict = true;
  let result;
  try {
    result = action();
    return result instanceof Promise ? result.finally(restore) : result;
  } finally {
    if (!(result instanceof Promise)) restore();
  }
}

/** Collects the warnings of each test of a file. Each test starts as if no line had been warned of. */
export function collectWarnings() {
  const warnings = [];
  let spy;
  beforeEach(() => {
    warnings.length = 0;
    doubtSettings().warnedLines.clear();
    spy = jest
      .spyOn(process, 'emitWarning')
      .mockImplementation((text, type) => void warnings.push(`${type}: ${text}`));
  });
  afterEach(() => spy.mockRestore());
  return warnings;
}

/** What an assertion does under the strict entry: it `passes`, it `fails`, or it is `in doubt`. */
export function strictResultOf(actual, matcher) {
  try {
    strictly(() => assertThat(actual, matcher));
    return 'passes';
  } catch (error) {
    if (!(error instanceof AssertionFailedError)) throw error;
    return error.message.includes('but: is in doubt') ? 'in doubt' : 'fails';
  }
}
