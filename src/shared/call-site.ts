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

/** The `file:line:column` of each frame of an error's stack. */
export function placesOf(error: Error): string[] {
  return framesOf(error).split('\n').map(placeIn);
}

/** Whether a place belongs to no installed package, and not to the runtime. */
export function isOwnPlace(place: string): boolean {
  return /:\d+:\d+$/.test(place) && !/[/\\]node_modules[/\\]|^(node|ext|native):/.test(place);
}

/** The first such place of an error's stack. */
export function firstOwnLine(error: Error): string | undefined {
  return placesOf(error).find(isOwnPlace);
}

/** Sets how many frames a new error gets, since a test or a runner may have set any number. It gives the number that was set before. */
export function setStackLimit(limit: number | undefined): number | undefined {
  const { stackTraceLimit } = Error as { stackTraceLimit?: number };
  Reflect.set(Error, 'stackTraceLimit', limit);
  return stackTraceLimit;
}
