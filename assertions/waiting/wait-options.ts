import { badArgument, requireNumber, requireOptions } from '../../src/matcher/arguments/plain-arguments';
import { hasMethod } from '../../src/value/probe';
import { type Reason, requireReason } from '../failing/failure';

/** An `AbortSignal`. It is spelt out so that the declarations need neither the DOM's types nor Node's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** What every assertion that waits takes. */
export interface WaitOptions {
  /** Ends the wait: the assertion then rejects with `signal.reason`. */
  signal?: Signal;
  /** The first line of the failure. */
  reason?: Reason;
}

export function requireTime(caller: string, name: string, value: unknown): number {
  return requireNumber(
    caller,
    `a number of milliseconds for ${name}, from 0 to 2e9`,
    value,
    (ms) => ms >= 0 && ms <= 2e9,
  );
}

export function requireWaitOptions(caller: string, options: WaitOptions, names: readonly string[]): void {
  requireOptions(caller, options, [...names, 'signal', 'reason']);
  if (options.reason !== undefined) requireReason(caller, options.reason);
  if (options.signal !== undefined && !hasMethod(options.signal, 'addEventListener')) {
    throw badArgument(caller, 'an AbortSignal for signal', options.signal);
  }
}
