import { utf8BytesOf } from '../../shared/decode';
import { charsetOf } from '../media-type';
import { type Body, type HeaderList, valuesOf } from '../reply';

/** How many bytes the body had when the client decoded it, if the headers tell. */
export function knownLength(headers: HeaderList): number | undefined {
  const length = valuesOf({ headers }, 'content-length').at(0);
  const isCompressed = valuesOf({ headers }, 'content-encoding').length > 0;
  return length === undefined || isCompressed ? undefined : Number(length);
}

/** The body of a client that decodes all text as UTF-8. That can be undone, unless it had to replace a byte with U+FFFD. */
export function utf8Body(text: string, headers: HeaderList, setting: string): Body {
  const bytes = utf8BytesOf(text);
  if (!text.includes('\uFFFD') || bytes.length === knownLength(headers)) {
    return { form: 'bytes', bytes, compression: 'undone' };
  }
  return garbledBody(headers, setting);
}

export function garbledBody(headers: HeaderList, setting: string): Body {
  const charset = charsetOf({ headers });
  const why = `decoded as UTF-8, though it is ${/^utf-?8$/.test(charset) ? 'not valid UTF-8' : `in ${charset}`}`;
  return { form: 'lost', why, setting };
}
