import { assertThat, AssertionFailedError, equalTo, not, StringDescription } from '../../index';

/** The error that `action` throws, which must be a failed assertion. */
export function failureOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof AssertionFailedError) return error;
    throw error;
  }
  throw new Error('The assertion passed, but should have failed.');
}

/** The error that a promise rejects with. */
export function rejectionOf(promise) {
  return promise.then(
    () => Promise.reject(new Error('The promise was fulfilled, but should have been rejected.')),
    (error) => error,
  );
}

export const messageOf = (actual, matcher) => failureOf(() => assertThat(actual, matcher)).message;

/** What follows "but:", with its lines joined by " | ". */
export const butOf = (message) => message.split('\n     but: ')[1].replace(/\n */g, ' | ');

/** The lines that say which object a difference is in, and those that show an item between its neighbours. */
const CONTEXT = [
  /\n +(the value|[.[(]\S*) is ((\w+ )?\{.*}|\[.*]|the same as .*, so it is a repeat)$/gm,
  /\n( + {2}\[\d+] (?!.*(was|had) ).*\n)?( +(\+ \[\d+]|- {4}) .*(\n|$))+( + {2}\[\d+] (?!.*(was|had) ).*(\n|$))?/g,
];

/** The same as `butOf`, without the lines of context. `test/description/context.test.ts` is about those. */
export function mismatchOf(actual, matcher) {
  const message = messageOf(actual, matcher).replace(CONTEXT[0], '').replace(CONTEXT[1], '\n');
  return butOf(message.trimEnd());
}

/** Tells the three outcomes apart through the public surface alone. */
export function verdictOf(actual, matcher) {
  const [is, isNot] = [matcher.matches(actual), not(matcher).matches(actual)];
  if (is && isNot) throw new Error('A matcher and its negation both matched.');
  return is ? 'match' : isNot ? 'mismatch' : 'unjudged';
}

export const compare = (one, other) => verdictOf(one, equalTo(other));

/** What `describeMismatch` writes. */
export function describedMismatch(actual, matcher) {
  const description = new StringDescription();
  matcher.describeMismatch(actual, description);
  return String(description);
}
