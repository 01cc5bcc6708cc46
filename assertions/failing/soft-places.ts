import { isOwnPlace, lineOfFrame, placesOf } from '../../src/shared/call-site';

/** How many frames are searched for the block. */
export const MAX_FRAMES = 50;

const fileOf = (place: string): string => place.replace(/:\d+:\d+$/, '');
const lineOf = (place: string): string => place.replace(/:\d+$/, '');

/**
 * Where a soft assertion is. If that is inside a helper, the line of the block that called the helper follows. `made` is an
 * error from that assertion, and `site` is one from the call of `assertSoftly`.
 */
export function placesOfSoftFailure(made: Error, site: Error): string[] {
  // `captureStackTrace` is not used for `made`. Some engines lack it, and in Bun it may leave no frame at all.
  const [own, assertion = '', ...callers] = placesOf(made);
  // The block was called from the file of `assertSoftly`. After an `await`, the stack goes on to the line that awaits that call.
  const calledAt = callers.findIndex((place) => fileOf(place) === fileOf(own));
  const awaitedAt = callers.findLastIndex((place) => lineOf(place) === lineOf(lineOfFrame(site, 0)));
  const end = [calledAt, awaitedAt].find((index) => index >= 0);
  const inBlock = callers.slice(0, end).findLast(isOwnPlace);
  return inBlock && lineOf(inBlock) !== lineOf(assertion) ? [assertion, inBlock] : [assertion];
}
