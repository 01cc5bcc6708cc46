// The error of an HTTP client holds its whole request, with every credential, and its answer comes last.
import { bytesIn } from './bytes-as-text';
import { peek } from './probe';
import { isArray, isObjectLike, isThrown } from './read';
import { withoutCredentials } from './secrets';
import { brandOf, isRecord } from './type-of';

/** The fields in which axios, got, superagent, ky and their like keep the request and the response. */
export const EXCHANGE_KEYS: readonly PropertyKey[] = [
  'config',
  'options',
  'request',
  'req',
  'input',
  'response',
  'timings',
  'data',
  'isAxiosError',
];

/** What a message shows of the error of an HTTP client, in place of those fields. Any other value has nothing. */
export function exchangeOf(error: object): Record<string, unknown> | undefined {
  if (brandOf(error) !== 'Error') return undefined;
  const response = at(error, 'response');
  const request = [
    at(error, 'config'),
    at(error, 'request'),
    at(error, 'options'),
    at(response, 'request'),
  ].find(isRequest);
  if (!request) return undefined;
  const bodies = [...['data', 'text', 'body'].map((key) => at(response, key)), at(error, 'data')];
  const exchange = {
    method: (at(request, 'method') as string).toUpperCase(),
    url: withoutCredentials(urlOf(request) as string),
    status: at(response, 'status') ?? at(response, 'statusCode'),
    body: bodies.find(isBody),
  };
  return Object.fromEntries(Object.entries(exchange).filter(([, value]) => value !== undefined));
}

function at(holder: unknown, key: string): unknown {
  const value = isObjectLike(holder) ? peek(holder, key) : undefined;
  return isThrown(value) ? undefined : value;
}

function isRequest(value: unknown): boolean {
  const headers = at(value, 'headers') ?? at(value, 'header');
  return typeof at(value, 'method') === 'string' && urlOf(value) !== undefined && isObjectLike(headers);
}

function urlOf(request: unknown): string | undefined {
  const [given, base] = [at(request, 'url'), at(request, 'baseURL')];
  const url = at(given, 'href') ?? given ?? base;
  if (typeof url !== 'string') return undefined;
  const isRelative = typeof base === 'string' && !/^(\w+:)?\/\//.test(url);
  return isRelative ? `${base.replace(/\/$/, '')}/${url.replace(/^\//, '')}` : url;
}

/** A body that is still a stream would lead back to the request. */
function isBody(value: unknown): boolean {
  if (value === undefined || value === null) return false;
  return !isObjectLike(value) || isRecord(value) || isArray(value) || bytesIn(value) !== undefined;
}
