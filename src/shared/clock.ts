/** The parts of the host that may or may not be there. */
interface Host {
  setTimeout?: () => unknown;
  setInterval?: () => unknown;
  setImmediate?: () => unknown;
  process?: { uptime?: () => number };
  Event?: typeof Event;
  MessageChannel?: typeof MessageChannel;
  SharedArrayBuffer?: SharedArrayBufferConstructor;
  Atomics: {
    waitAsync?: (cell: Int32Array, index: number, value: number, ms: number) => { value: unknown };
  };
}

const host = globalThis as unknown as Host;

/** Milliseconds since some start. Fake timers replace `Date` and `performance`; only in Bun and Deno do they stop this. */
export function now(): number {
  const seconds = host.process?.uptime?.();
  if (seconds) return seconds * 1000;
  return host.Event ? new host.Event('').timeStamp : Date.now();
}

const TIMERS = ['setTimeout', 'setInterval', 'setImmediate'] as const;

/**
 * Whether a fake clock of a known make has taken over any timer. Those of Jest, Vitest, Bun and Sinon hang `clock` on
 * it, Jasmine's marks it with a symbol, and that of `node:test` puts a private method in its place.
 */
export function hasFakeClock(): boolean {
  return TIMERS.some((name) => {
    const timer = host[name];
    if (!timer) return false;
    return (
      timer.name.startsWith('bound #') ||
      Reflect.ownKeys(timer).some((key) => /^clock$|MockClock/.test(String(key)))
    );
  });
}

/** Whether a timer is missing or has been replaced, by a fake clock of any make or only by a spy. */
export function isTimerReplaced(name: 'setTimeout' | 'setInterval'): boolean {
  const timer = host[name];
  return (
    !timer || timer.name !== name || Reflect.ownKeys(timer).some((key) => /clock|mock/i.test(String(key)))
  );
}

/** Calls back after so many real milliseconds, whatever fake clock is installed. Returns the way to cancel. */
export function after(ms: number, callback: () => void): () => void {
  // A timer may fire up to a millisecond early.
  return (isTimerReplaced('setTimeout') ? startHiddenTimer : startTimer)(Math.ceil(ms) + 1, callback);
}

function startTimer(ms: number, callback: () => void): () => void {
  // Held now, in case a fake clock is installed before it is needed.
  const clear = clearTimeout;
  const timer = setTimeout(callback, ms);
  return () => clear(timer);
}

/** A timer that no fake clock knows of. It does not keep a process alive by itself, so an open port does. */
function startHiddenTimer(ms: number, callback: () => void): () => void {
  const port = host.MessageChannel && new host.MessageChannel().port1;
  if (port) port.onmessage = () => undefined;
  let live = true;
  let release: () => void;
  const stop = (): void => {
    live = false;
    port?.close();
    release();
  };
  const fire = (): void => {
    if (!live) return;
    stop();
    callback();
  };
  // Fake timers stop AbortSignal.timeout in jsdom and Bun, so it is only for browsers with no shared memory.
  if (host.SharedArrayBuffer && host.Atomics.waitAsync) {
    const cell = new Int32Array(new host.SharedArrayBuffer(4));
    void Promise.resolve(host.Atomics.waitAsync(cell, 0, 0, ms).value).then(fire);
    release = () => Atomics.notify(cell, 0);
  } else {
    const signal = AbortSignal.timeout(ms);
    signal.addEventListener('abort', fire);
    release = () => signal.removeEventListener('abort', fire);
  }
  return stop;
}
