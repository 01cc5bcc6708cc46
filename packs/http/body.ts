import { refusal } from '../../src/shared/refusal';
import { decode } from '../shared/decode';
import { phrase, type Phrase, printed, shown } from '../shared/phrase';
import { decompress } from './decompress';
import { charsetOf } from './media-type';
import type { Body, Reply } from './reply';

/** A body in one form, or the words that say why it is not known in that form. They read well after "but:". */
export type Known<T> = { readonly value: T } | { readonly trouble: string };

export function requireRead(caller: string, { body }: Reply): void {
  if (body.form !== 'unread') return;
  throw refusal(
    `${caller}() needs a body that has been read. Write assertThat(await readResponse(response), …).`,
  );
}

export function bodyBytes(reply: Reply): Known<Uint8Array> {
  const { body } = reply;
  if (body.form !== 'bytes') return { trouble: whyNoBytes(body) };
  if (body.compression === 'undone') return { value: body.bytes };
  const bytes = decompress(reply, body.bytes);
  if (typeof bytes !== 'string') return { value: bytes };
  return body.compression === 'unknown' ? { value: body.bytes } : { trouble: `had a body that is ${bytes}` };
}

function whyNoBytes(body: Exclude<Body, { form: 'bytes' }>): string {
  if (body.form === 'unread') return 'had a body that was not read';
  const what = body.form === 'lost' ? body.why : body.form === 'text' ? 'decoded as text' : 'parsed as JSON';
  return `had a body that the client ${what}: have it keep the bytes, with ${body.setting}`;
}

export function bodyText(reply: Reply): Known<string> {
  if (reply.body.form === 'text') return { value: reply.body.text };
  const bytes = bodyBytes(reply);
  if ('trouble' in bytes) return bytes;
  const text = decode(bytes.value, charsetOf(reply));
  if (text !== undefined) return { value: text };
  return { trouble: `had a body that is not valid text in ${printed(charsetOf(reply))}: use hasBodyBytes` };
}

/** It is `undefined` for text that is not JSON. */
export function bodyJson(reply: Reply): Known<unknown> | undefined {
  if (reply.body.form === 'parsed') return { value: reply.body.value };
  const text = bodyText(reply);
  return 'trouble' in text ? text : parseJson(text.value);
}

export function parseJson(text: string): { value: unknown } | undefined {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return undefined;
  }
}

/** "the body …", for a message. JSON is shown as its value. A body that is empty or is no text gives nothing. */
export function bodyInWords(reply: Reply): Phrase | undefined {
  const json = bodyJson(reply);
  if (json && 'value' in json && typeof json.value === 'object') return phrase`the body ${shown(json.value)}`;
  if (reply.body.form === 'parsed') return phrase`the body ${shown(reply.body.value)}`;
  const text = bodyText(reply);
  return 'trouble' in text || text.value === '' ? undefined : phrase`the body ${shown(text.value.trim())}`;
}

/** Why and where a body that is text is not JSON, in the words of the engine's parser. */
export function whyNotJson(reply: Reply): string {
  const text = bodyText(reply);
  try {
    if ('value' in text && text.value !== '') JSON.parse(text.value);
    return '';
  } catch (error) {
    return ` (${(error as Error).message.replace(/\s+/g, ' ')})`;
  }
}
