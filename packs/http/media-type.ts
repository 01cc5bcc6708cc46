import { parse } from 'content-type';
import { type Reply, valuesOf } from './reply';

/** The type, the names of the parameters and the charset are in lower case. */
export interface MediaType {
  readonly type: string;
  readonly parameters: ReadonlyMap<string, string>;
}

export function parseMediaType(text: string): MediaType {
  const { type, parameters } = parse(text);
  const normalised = Object.entries(parameters).map(
    ([name, value]) => [name, name === 'charset' ? value.toLowerCase() : value] as const,
  );
  return { type, parameters: new Map(normalised) };
}

export function mediaTypeOf(reply: Pick<Reply, 'headers'>): MediaType | undefined {
  const header = valuesOf(reply, 'content-type').at(0);
  return header === undefined ? undefined : parseMediaType(header);
}

export function charsetOf(reply: Pick<Reply, 'headers'>): string {
  return mediaTypeOf(reply)?.parameters.get('charset') ?? 'utf-8';
}
