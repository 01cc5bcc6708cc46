import { print } from '../../src/description/printing/print';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { isAnyMatcher } from '../../src/matcher/matcher';
import { refusal } from '../../src/shared/refusal';
import { isArray } from '../../src/value/read';
import { brandOf } from '../../src/value/type-of';
import { parseUrl, type TextPart } from './read-url';

/** The text of a URL that would have this part, if `URL` left the part as it is. */
function urlWith(part: TextPart, value: string, protocol: string): string {
  if (part === 'origin') return value;
  if (part === 'protocol') return `${value.replace(/:.*/s, '')}://host`;
  if (part === 'port') return `${protocol}//host:${value}`;
  if (part === 'hash') return `${protocol}//host/${value.startsWith('#') ? '' : '#'}${value}`;
  if (part === 'pathname') {
    return `${protocol}${/^(\/|$)/.test(value) ? '//host' : isWebProtocol(protocol) ? '//host/' : ''}${value}`;
  }
  return `${protocol}//${value}`;
}

function isWebProtocol(protocol: string): boolean {
  return /^(https?|wss?|ftp|file):$/.test(protocol);
}

/**
 * Refuses a plain value that `URL` never gives for this part. It could never match, and so would always pass under `not`.
 * What `URL` gives depends on the protocol. Unless the test names one, it is taken to be that of a web address.
 */
export function requireTextPart(part: TextPart, value: unknown, protocol: unknown): void {
  if (typeof value !== 'string') {
    const fix = brandOf(value) === 'RegExp' ? 'matchesPattern(…)' : 'a matcher';
    throw badArgument('hasUrlParts', `a string or ${fix} for ${part}`, value);
  }
  const isAbsent =
    part === 'origin' ? value === 'null' : value === '' && part !== 'protocol' && part !== 'pathname';
  const protocols = typeof protocol === 'string' ? [protocol] : ['https:', 'http:'];
  const given = protocols.map((candidate) => parseUrl(urlWith(part, value, candidate))?.[part]);
  if (isAbsent || given.includes(value)) return;
  const fix = given[0] === undefined ? 'Write it as a URL gives it' : `Write ${print(given[0])}`;
  const otherProtocol = part === 'pathname' && typeof protocol !== 'string' && !value.startsWith('/');
  throw refusal(
    `hasUrlParts() got ${print(value)} for ${part}, which a URL never gives. ${fix}${otherProtocol ? ', or name a protocol such as "mailto:"' : ''}.`,
  );
}

/** Refuses a plain value that the query of a URL never has. */
export function requireQuery(query: unknown): void {
  if (brandOf(query) !== 'Object') {
    throw badArgument('hasUrlParts', "a plain object or a matcher for query, as in { page: '2' }", query);
  }
  const isOneValue = (value: unknown): boolean => typeof value === 'string' || isAnyMatcher(value);
  for (const [name, value] of Object.entries(query as object)) {
    if (isOneValue(value) || (isArray(value) && value.length > 1 && value.every(isOneValue))) continue;
    throw badArgument(
      'hasUrlParts',
      `a string or a matcher for the parameter ${print(name)}, or a list of two or more if it is repeated`,
      value,
    );
  }
}
