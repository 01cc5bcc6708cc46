import { attempt, isThrown } from '../../src/value/read';

/** The parts of a `URL` that are text. */
export const TEXT_PARTS = ['origin', 'protocol', 'host', 'hostname', 'port', 'pathname', 'hash'] as const;

export type TextPart = (typeof TEXT_PARTS)[number];

/** The decoded parameters of a URL. A repeated parameter is a list. */
export type Query = Record<string, string | string[]>;

export function parseUrl(text: string, base?: string): URL | undefined {
  const url = attempt(() => new URL(text, base));
  return isThrown(url) ? undefined : url;
}

function queryOf(url: URL): Query {
  const lists = new Map<string, string[]>();
  url.searchParams.forEach((value, name) => lists.get(name)?.push(value) ?? lists.set(name, [value]));
  return Object.fromEntries(Array.from(lists, ([name, list]) => [name, list.length > 1 ? list : list[0]]));
}

export type Part = TextPart | 'query';

/** The parts that a text says something about. */
export type FoundParts = Partial<Record<TextPart, string> & { query: Query }>;

/** Two bases that differ in every part. What relative text gives with both of them is its own. */
const BASES = ['https://one:1/one?one', 'http://other:2/other?other'];

/** The parts of a URL, or of relative text that starts with `/`, `?` or `#`. Any other text has none. */
export function partsIn(text: string): FoundParts | undefined {
  const [url, other] = /^[/\\?#]/.test(text) ? BASES.map((base) => parseUrl(text, base)) : [parseUrl(text)];
  if (!url) return undefined;
  const isOwn = (name: TextPart | 'search'): boolean => !other || other[name] === url[name];
  const texts = Object.fromEntries(TEXT_PARTS.filter(isOwn).map((name) => [name, url[name]]));
  return isOwn('search') ? { ...texts, query: queryOf(url) } : texts;
}

/** The parts that a person sees in a text, if `URL` gives others. `why` follows the text in a message. */
export function otherReadingOf(
  text: string,
  found: FoundParts,
): { parts: FoundParts; why: string; hint: string } | undefined {
  const withoutProtocol = /^[\w.-]+:\d+([/?#]|$)/.test(text) && partsIn(`//${text}`);
  if (withoutProtocol) {
    return {
      parts: withoutProtocol,
      why: `which URL reads as having the protocol ${found.protocol}`,
      hint: 'the text has a host, but no protocol. Put one such as http:// before it.',
    };
  }
  // With a protocol that it does not know, `URL` keeps any port.
  const port = found.port === '' && parseUrl(text.replace(/^\s*\w+:/, 'unknown:'))?.port;
  if (!port) return undefined;
  return {
    parts: { ...found, port, host: `${found.hostname}:${port}` },
    why: `whose port ${port} is the default, and so is left out by URL`,
    hint: "URL leaves out a default port. Write port: '' and the protocol, or search the text with containsString(…).",
  };
}
