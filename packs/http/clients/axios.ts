import { bytesOf } from '../../shared/bytes';
import { decode, utf8BytesOf } from '../../shared/decode';
import { parseJson } from '../body';
import { charsetOf, mediaTypeOf } from '../media-type';
import type { Body, HeaderList, Reply } from '../reply';
import { forbidsBody, headerList, isObject, type Message, streamBody, withRemovedHeaders } from './common';
import { garbledBody, knownLength, utf8Body } from './utf8-body';

interface AxiosResponse {
  status?: unknown;
  headers?: unknown;
  data?: unknown;
  config?: { method?: string; responseType?: string; responseEncoding?: string; transformResponse?: unknown };
  /** Node's request, a Fetch request, or an XMLHttpRequest. */
  request?: {
    res?: Message;
    _redirectable?: { _redirectCount?: number };
    response?: unknown;
    getAllResponseHeaders?: unknown;
  };
}

const SETTING = "responseType: 'arraybuffer'";

export function fromAxios(value: object): Reply | undefined {
  const response = value as AxiosResponse;
  const { status, headers, config, request } = response;
  if (typeof status !== 'number' || !isObject(headers) || !config || !('data' in value)) return undefined;
  const kept = headerList(Object.entries(headers));
  const all = withRemovedHeaders(kept, request?.res);
  return {
    status,
    headers: all,
    redirectSetting: request?._redirectable?._redirectCount ? 'maxRedirects: 0' : undefined,
    hidesCookies: typeof request?.getAllResponseHeaders === 'function',
    body: bodyOf(
      response,
      all,
      kept.some(([name]) => name === 'content-encoding'),
    ),
  };
}

/** In Node, axios removes `Content-Encoding` when it decompresses a body. Elsewhere it keeps that header. */
function bodyOf(response: AxiosResponse, headers: HeaderList, mayBeCompressed: boolean): Body {
  const { data, config, request, status } = response;
  const compression = mayBeCompressed ? 'unknown' : 'undone';
  const bytes = forbidsBody(config?.method, status) ? new Uint8Array() : bytesOf(data);
  if (bytes) return { form: 'bytes', bytes, compression };
  if (config?.responseType === 'stream') return streamBody(data, compression);
  if (config?.responseType === 'blob' && isObject(data)) {
    return { form: 'unread', open: () => (data as Blob).arrayBuffer(), compression };
  }
  // An XMLHttpRequest still has the text, decoded by the right charset.
  if (typeof request?.response === 'string') return textBody(request.response);
  if (typeof data !== 'string') return parsedBody(data, headers);
  if (!/^(utf-?8)?$/i.test(config?.responseEncoding ?? '')) return textBody(data);
  return stringBody(data, headers, parsesJson(response));
}

function parsesJson({ config }: AxiosResponse): boolean {
  const steps = config?.transformResponse;
  const hasOwnStep =
    Array.isArray(steps) && steps.some(({ name }: { name: string }) => name === 'transformResponse');
  return hasOwnStep && (config?.responseType ?? 'json') === 'json';
}

/** The data `hello` may come from the body `hello`, or from the JSON `"hello"`. */
function stringBody(data: string, headers: HeaderList, mayBeParsed: boolean): Body {
  const extraBytes = (knownLength(headers) ?? NaN) - utf8BytesOf(data).length;
  if (extraBytes === 0) return utf8Body(data, headers, SETTING);
  if (mayBeParsed) {
    // Quotes take two bytes, and a byte-order mark takes three. Text that is JSON would not have been left as text.
    if (extraBytes === 2 || extraBytes > 3 || parseJson(data)) return parsedBody(data, headers);
    if (/[/+]json$/.test(mediaTypeOf({ headers })?.type ?? '')) {
      return { form: 'lost', why: 'may or may not have parsed as JSON', setting: SETTING };
    }
  }
  // axios drops a byte-order mark, so the text is known, but the bytes are not.
  const body = utf8Body(data, headers, SETTING);
  if (body.form !== 'bytes') return body;
  const text = decode(body.bytes, charsetOf({ headers }));
  return text === undefined ? body : textBody(text);
}

function parsedBody(value: unknown, headers: HeaderList): Body {
  const isUtf8 = /^utf-?8$/.test(charsetOf({ headers }));
  const isGarbled = (isUtf8 ? /\uFFFD/ : /[^ -~]/).test(safeJson(value));
  return isGarbled ? garbledBody(headers, SETTING) : { form: 'parsed', value, setting: SETTING };
}

function safeJson(value: unknown): string {
  try {
    return JSON.stringify(value) ?? '';
  } catch {
    // An interceptor has replaced the data with something that JSON cannot hold, so the data is its work.
    return '';
  }
}

function textBody(text: string): Body {
  return text.includes('\uFFFD')
    ? { form: 'lost', why: 'could not decode', setting: SETTING }
    : { form: 'text', text, setting: SETTING };
}
