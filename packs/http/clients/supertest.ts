import { bytesOf } from '../../shared/bytes';
import type { Body, HeaderList, Reply } from '../reply';
import { forbidsBody, headerList, isObject } from './common';
import { utf8Body } from './utf8-body';

interface SupertestResponse {
  status?: unknown;
  statusCode?: unknown;
  headers?: unknown;
  redirects?: unknown[];
  text?: unknown;
  body?: unknown;
  req?: { method?: string };
}

const SETTING = ".responseType('blob')";

/** supertest and superagent. */
export function fromSupertest(value: object): Reply | undefined {
  const response = value as SupertestResponse;
  const { status, statusCode, headers } = response;
  if (typeof status !== 'number' || statusCode === undefined || !isObject(headers)) return undefined;
  const list = headerList(Object.entries(headers));
  return {
    status,
    headers: list,
    redirectSetting: response.redirects?.length ? '.redirects(0)' : undefined,
    body: bodyOf(response, list),
  };
}

function bodyOf({ status, text, body, req }: SupertestResponse, headers: HeaderList): Body {
  const bytes = forbidsBody(req?.method, status) ? new Uint8Array() : bytesOf(body);
  if (bytes) return { form: 'bytes', bytes, compression: 'undone' };
  return typeof text === 'string'
    ? utf8Body(text, headers, SETTING)
    : { form: 'lost', why: 'did not keep', setting: SETTING };
}
