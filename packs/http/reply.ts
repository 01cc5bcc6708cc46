/** A response of any client that these matchers know, or what `readResponse` gave. */
export type HttpResponse =
  { status: unknown } | { statusCode: number } | { statusCode?: number | undefined; headers: object };

/** Each name is in lower case. Only `set-cookie` is sure to have a pair for each time that it was sent. */
export type HeaderList = readonly (readonly [name: string, value: string])[];

export type Chunks = AsyncIterable<unknown> | ReadableStream<Uint8Array> | Promise<unknown>;

/** Whether the `Content-Encoding` of the response still applies to some bytes. Some clients do not tell. */
export type Compression = 'applies' | 'undone' | 'unknown';

/** A body, in the form in which a client keeps it. `setting` is how to make that client keep the bytes. */
export type Body =
  | { readonly form: 'bytes'; readonly bytes: Uint8Array; readonly compression: Compression }
  | { readonly form: 'unread'; readonly open: () => Chunks; readonly compression: Compression }
  | { readonly form: 'text'; readonly text: string; readonly setting: string }
  | { readonly form: 'parsed'; readonly value: unknown; readonly setting: string }
  | { readonly form: 'lost'; readonly why: string; readonly setting: string };

/** What a response says, in the same shape whichever client made it. */
export interface Reply {
  readonly status: number;
  readonly headers: HeaderList;
  readonly body: Body;
  /** If the client says that it followed a redirect, this is the setting that would have stopped it. */
  readonly redirectSetting?: string;
  /** If the client has made the `Location` header absolute, this is the URL that it resolved the header against. */
  readonly locationBase?: string;
  /** A browser hides the `Set-Cookie` header from scripts. */
  readonly hidesCookies?: boolean;
}

export function valuesOf({ headers }: Pick<Reply, 'headers'>, name: string): string[] {
  return headers.filter(([key]) => key === name.toLowerCase()).map(([, value]) => value);
}
