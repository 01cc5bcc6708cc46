import { type Check, defineMatcher, type Matcher, satisfies } from 'hamcrest-ts';
import { listingChecks } from '../../src/shared/listing-checks';
import { isRefusal } from '../../src/shared/refusal';
import { suggestion } from '../shared/arguments';
import { later, phrase, type Phrase, shown, shownAsExpected } from '../shared/phrase';
import { replyOf } from './clients';
import type { HttpResponse, Reply } from './reply';

export const KNOWN_CLIENTS =
  "fetch, node-fetch, supertest, axios, got, undici, Playwright, node:http, Fastify's inject or a Lambda handler";

/** A matcher of responses, which cannot judge anything else. It never prints a response, since headers may hold secrets. */
export function responseMatcher(
  text: () => Phrase,
  decide: (reply: Reply, check: Check) => boolean,
): Matcher<HttpResponse> {
  // The quick test comes first. It is true of nearly every response, so the reply is built only once.
  const type = satisfies(
    'an HTTP response',
    (value: unknown) => mayHoldSecrets(value) || !!tryReplyOf(value),
  );
  return defineMatcher(
    type,
    later(text),
    listingChecks((response: unknown, check: Check) => {
      const reply = tryReplyOf(response);
      if (reply) return decide(reply, check);
      if (isRequest(response)) {
        return check.cannotJudge(
          'was a Request, not a response: read its body with await request.json() or text(), or its headers, and assert on that',
        );
      }
      return check.cannotJudge(
        later(
          () =>
            phrase`was an object with the keys ${shown(Object.keys(response as object))}, not an HTTP response from ${KNOWN_CLIENTS}`,
        ),
      );
    }),
  );
}

function isRequest(value: unknown): boolean {
  const { method, text } = value as Partial<Request>;
  return typeof method === 'string' && typeof text === 'function';
}

function tryReplyOf(value: unknown): Reply | undefined {
  try {
    return replyOf(value);
  } catch (error) {
    if (isRefusal(error)) throw error;
    // A revoked Proxy or a getter threw, which never happens with a response.
    return undefined;
  }
}

/** Whether a value looks like a response of some other client, or like an error that holds one. */
export function mayHoldSecrets(value: unknown): boolean {
  try {
    return ['headers', 'multiValueHeaders', 'cookies', 'response'].some((key) => key in (value as object));
  } catch {
    // It is a primitive or a revoked Proxy.
    return false;
  }
}

/** Says that a header or a cookie is missing, and returns `false`. */
export function lacks(check: Check, what: string, name: string, names: readonly string[]): false {
  check.found(later(() => phrase`had no ${what} ${shownAsExpected(name)}${suggestion(names, name)}`));
  return false;
}

export function afterRedirect(setting: string): string {
  return `came after a redirect that the client followed: ask with ${setting}`;
}
