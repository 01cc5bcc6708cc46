import { withoutColors } from './failure-listeners';

/** The function that the user called. A stack leaves out its frame, and the frames of all that it calls. */
export type EntryPoint = ((...args: never) => unknown) | (abstract new (...args: never) => unknown);

/** Makes the stack of `target` start at the caller of `entry`, on engines that can. */
export function startStackAt<T extends object>(target: T, entry: EntryPoint): T {
  (Error as { captureStackTrace?: (target: object, entry: EntryPoint) => void }).captureStackTrace?.(
    target,
    entry,
  );
  return target;
}

/** The frames of an error's stack, without the message that some engines put first. */
export function framesOf({ stack: whole = '', message }: Error): string {
  const stack = message.includes('\x1b') ? whole : withoutColors(whole);
  const start = message ? stack.indexOf(message) : -1;
  return (
    start < 0 ? stack.replace(/^\w*Error(:.*)?(?=\n|$)/, '') : stack.slice(start + message.length)
  ).replace(/^\n/, '');
}

/** Gives an error the frames that were captured earlier, in `site`. */
export function withFramesOf<T extends Error>(error: T, site: Error): T {
  error.stack = `${error.name}: ${error.message}\n${framesOf(site)}`;
  return error;
}

/** The `file:line:column` of one frame of an error's stack, counting from 0. */
export function lineOfFrame(error: Error, index: number): string {
  const frame =
    framesOf(error)
      .split('\n', index + 1)
      .at(index) ?? '';
  return placeIn(frame);
}

function placeIn(frame: string): string {
  return frame.replace(/^\s*at (?:async )?(?:[^(]*? \((.*)\)$)?|^[^@]*@/, '$1');
}

/** The `file:line:column` of the first frame that belongs to no installed package, and not to the runtime. */
export function firstOwnLine(error: Error): string | undefined {
  return framesOf(error)
    .split('\n')
    .map(placeIn)
    .find((place) => /:\d+:\d+$/.test(place) && !/[/\\]node_modules[/\\]|^(node|ext|native):/.test(place));
}

/** The `file:line:column` of the frame that called the function which made `site`. */
export function callerLine(site: Error): string {
  // `captureStackTrace` is not used here. Some engines lack it, and in Bun it may leave no frame at all.
  return lineOfFrame(site, 1);
}
