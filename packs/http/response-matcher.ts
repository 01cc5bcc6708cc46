import { type Check, defineMatcher, type Matcher, satisfies } from 'hamcrest-ts';
import { shown, suggestion } from '../shared/arguments';
import { type HttpResponse, type Reply, replyOf } from './clients';

/** A matcher of responses, which cannot judge anything else. It never prints one, since headers may hold secrets. */
export function responseMatcher(
  text: () => string,
  decide: (reply: Reply, check: Check) => boolean,
): Matcher<HttpResponse> {
  return defineMatcher(satisfies('an HTTP response', isResponse), text, (response: unknown, check) =>
    decide(replyOf(response) as Reply, check),
  );
}

function isResponse(value: unknown): boolean {
  try {
    return !!replyOf(value);
  } catch {
    // A revoked proxy, or a getter that throws: no response behaves so.
    return false;
  }
}

export function valuesOf({ headers }: Reply, name: string): string[] {
  return headers.filter(([key]) => key === name.toLowerCase()).map(([, value]) => value);
}

/** A `Content-Type` as its type in lower case, and its parameters. */
export function parseMediaType(header = ''): [essence: string, parameters: Map<string, string>] {
  const parameters = Array.from(
    header.matchAll(/;\s*([^\s=;]+)=(?:"([^"]*)"|([^;\s]*))/g),
    (match): [string, string] => {
      const [name, value] = [match[1].toLowerCase(), match.at(2) ?? match[3]];
      return [name, name === 'charset' ? value.toLowerCase() : value];
    },
  );
  return [header.split(';')[0].trim().toLowerCase(), new Map(parameters)];
}

/** Says that a header or cookie is missing, and gives `false`. */
export function lacks(check: Check, what: string, name: string, names: readonly string[]): false {
  check.found(() => `had no ${what} ${shown(name)}${suggestion(names, name)}`);
  return false;
}
