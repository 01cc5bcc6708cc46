/** The parts of the host that may or may not be there. */
interface Host {
  process?: { uptime?: () => number };
  MessageChannel?: typeof MessageChannel;
  SharedArrayBuffer?: SharedArrayBufferConstructor;
  Atomics: {
    waitAsync?: (cell: Int32Array, index: number, value: number, ms: number) => { value: unknown };
  };
}

const host = globalThis as unknown as Host;

/** Real milliseconds since some start. Fake timers replace `Date` and `performance`, but neither of these. */
export function now(): number {
  const seconds = host.process?.uptime?.();
  return seconds ? seconds * 1000 : new Event('').timeStamp;
}

/** Whether Jest's, Vitest's or Sinon's fake clock is installed: all three hang it on `setTimeout`. */
export function hasFakeClock(): boolean {
  return 'clock' in setTimeout;
}

/** Whether `setTimeout` has been replaced, by a fake clock of any make or only by a spy. */
export function timersAreSuspect(): boolean {
  const marked = Object.getOwnPropertySymbols(setTimeout).some((mark) => /mock/i.test(String(mark)));
  return hasFakeClock() || marked || 'mock' in setTimeout || setTimeout.name !== 'setTimeout';
}

/** Calls back after so many real milliseconds, whatever fake clock is installed. Returns the way to cancel. */
export function after(ms: number, callback: () => void): () => void {
  const due = now() + ms;
  let stop: () => void;
  const arm = (delay: number): void => {
    stop = (timersAreSuspect() ? startHiddenTimer : startTimer)(delay, () => {
      // A timer may fire a little early, and a fake one at any time.
      const left = due - now();
      if (left > 0) arm(Math.ceil(left));
      else callback();
    });
  };
  arm(Math.ceil(ms));
  return () => stop();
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
  // jsdom builds AbortSignal.timeout on setTimeout, so it is the second choice.
  if (host.SharedArrayBuffer && host.Atomics.waitAsync) {
    const cell = new Int32Array(new host.SharedArrayBuffer(4));
    void Promise.resolve(host.Atomics.waitAsync(cell, 0, 0, Math.max(ms, 1)).value).then(fire);
    release = () => Atomics.notify(cell, 0);
  } else {
    const signal = AbortSignal.timeout(ms);
    signal.addEventListener('abort', fire);
    release = () => signal.removeEventListener('abort', fire);
  }
  return stop;
}
