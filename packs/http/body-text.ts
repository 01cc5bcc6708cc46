import { refusal } from '../../src/shared/refusal';
import { shown } from '../shared/arguments';
import { decode } from '../shared/decode';
import type { Content, Reply } from './clients';
import { parseMediaType, valuesOf } from './response-matcher';

/** The text of a body, or why there is none to judge. */
export function bodyText(reply: Reply, content: Content): { text: string } | { trouble: string } {
  if ('parsed' in content) {
    return { trouble: "had a body that axios has parsed: use hasJsonBody, or ask for responseType: 'text'" };
  }
  const charset = parseMediaType(valuesOf(reply, 'content-type').at(0))[1].get('charset') ?? 'utf-8';
  if ('bytes' in content) {
    const text = decode(content.bytes, charset);
    return text === undefined
      ? { trouble: `had a body that is not valid text in ${shown(charset)}` }
      : { text };
  }
  // The client took it for UTF-8, whatever it said that it was.
  const isGarbled = !/^utf-?8$/.test(charset) && /[^\t-~]/.test(content.text);
  return isGarbled
    ? {
        trouble: `had a body in ${shown(charset)} that the client decoded as UTF-8: have it keep the bytes, by its responseType`,
      }
    : { text: content.text.replace(/^\uFEFF/, '') };
}

/** The start of the body, as words that follow "had", if it was read and is text. */
export function bodyStart(reply: Reply): string | undefined {
  const { content } = reply;
  if (content && 'parsed' in content) return `the body ${shown(content.parsed)}`;
  const body = content && bodyText(reply, content);
  return body && 'text' in body && body.text !== ''
    ? `the body ${shown(body.text.slice(0, 2000).replace(/\s+/g, ' ').trim())}`
    : undefined;
}

export function requireContent(caller: string, { content, stream }: Reply): Content {
  if (content) return content;
  throw refusal(
    stream
      ? `${caller}() needs a body that has been read. Write assertThat(await readResponse(response), …).`
      : `${caller}() needs a body, but the client did not keep this one. Ask it to, as with .responseType('blob').`,
  );
}
