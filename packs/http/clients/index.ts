import { REPLY } from '../../../src/shared/reply-key';
import type { Reply } from '../reply';
import { fromAxios } from './axios';
import { isObject } from './common';
import { fromFastify } from './fastify';
import { fromFetch } from './fetch';
import { fromGot } from './got';
import { fromLambda } from './lambda';
import { fromNodeFetch } from './node-fetch';
import { fromNodeHttp } from './node-http';
import { fromPlaywright } from './playwright';
import { fromSupertest } from './supertest';
import { fromUndici } from './undici';

function fromReadResponse(value: object): Reply | undefined {
  const reply = (value as { [REPLY]?: Reply })[REPLY];
  return typeof reply?.status === 'number' ? reply : undefined;
}

/** Each reader gives `undefined` for the response of another client. A client comes before the one that it is built on. */
const READERS = [
  fromReadResponse,
  fromPlaywright,
  fromGot,
  fromNodeHttp,
  fromNodeFetch,
  fromFetch,
  fromAxios,
  fromSupertest,
  fromFastify,
  fromUndici,
  fromLambda,
];

export function replyOf(value: unknown): Reply | undefined {
  if (!isObject(value)) return undefined;
  for (const reader of READERS) {
    const reply = reader(value);
    if (reply) return reply;
  }
  return undefined;
}
