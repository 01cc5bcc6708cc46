import { nodeModule } from './node-module';

export type TextCodecs = Pick<typeof globalThis, 'TextDecoder' | 'TextEncoder'>;

/** Jest's jsdom environment hides these two globals, so there they come from Node. */
export function textCodecs(): TextCodecs | undefined {
  const areGlobal = typeof TextDecoder === 'function' && typeof TextEncoder === 'function';
  return areGlobal ? globalThis : (nodeModule('node:util') as TextCodecs | undefined);
}
