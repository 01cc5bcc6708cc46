import { utf8BytesOf } from '../../shared/decode';
import type { Body, Reply } from '../reply';
import { headerList } from './common';

interface LambdaResult {
  statusCode?: unknown;
  headers?: object;
  multiValueHeaders?: object;
  cookies?: string[];
  body?: unknown;
  isBase64Encoded?: boolean;
}

const KEYS = /^(statusCode|statusDescription|headers|multiValueHeaders|cookies|body|isBase64Encoded)$/;

/** What an AWS Lambda handler returns to API Gateway or a load balancer. With any other key, it is some other object. */
export function fromLambda(value: object): Reply | undefined {
  const result = value as LambdaResult;
  if (typeof result.statusCode !== 'number' || !Object.keys(value).every((key) => KEYS.test(key))) {
    return undefined;
  }
  const repeated = headerList(Object.entries(result.multiValueHeaders ?? {}));
  // API Gateway sends a pair only once if both lists have it.
  const single = headerList(Object.entries(result.headers ?? {})).filter(
    ([name, text]) => !repeated.some((other) => other[0] === name && other[1] === text),
  );
  const body = bodyOf(result);
  const cookies = headerList([['set-cookie', result.cookies]]);
  return body && { status: result.statusCode, headers: [...single, ...repeated, ...cookies], body };
}

/** AWS rejects a result whose body is not a string. */
function bodyOf({ body, isBase64Encoded }: LambdaResult): Body | undefined {
  const text = body ?? '';
  if (typeof text !== 'string') return undefined;
  const bytes = isBase64Encoded
    ? Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0))
    : utf8BytesOf(text);
  return { form: 'bytes', bytes, compression: 'applies' };
}
