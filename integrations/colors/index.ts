/**
 * Shows failures in colour in a runner that prints the stack of an error, such as `node:test` or Mocha 12. Import it
 * once, before the tests. It follows the terminal, `NO_COLOR`, `NODE_DISABLE_COLORS` and `FORCE_COLOR`. The `message` of an error stays plain.
 *
 * @module
 */
import { framesOf } from '../../src/shared/call-site';
import { type Colorable, failureListeners, withColors } from '../../src/shared/failure-listeners';

function wantsColor(): boolean {
  const { env, stdout } = (globalThis as { process?: Partial<NodeJS.Process> }).process ?? {};
  if (env?.FORCE_COLOR !== undefined) return !/^(0|false)$/.test(env.FORCE_COLOR);
  return !env?.NO_COLOR && !env?.NODE_DISABLE_COLORS && env?.TERM !== 'dumb' && stdout?.isTTY === true;
}

/** The stack is made when it is read, because a caller such as Testing Library's `waitFor` may add to the message. */
function colorStack(error: Error, texts: readonly Colorable[]): void {
  const frames = framesOf(error);
  Object.defineProperty(error, 'stack', {
    configurable: true,
    get: () => `${error.name}: ${withColors(error.message, texts)}\n${frames}`,
    set: (value: unknown) =>
      Object.defineProperty(error, 'stack', { value, writable: true, configurable: true }),
  });
}

failureListeners().set('colors', (error, texts) => {
  if (wantsColor()) colorStack(error, texts);
});
