import { errorMatcher, type ExpectedError } from '../matchers/error/expected-error';
import { settings } from '../src/description/settings';
import { operand } from '../src/matcher/arguments/matcher-arguments';
import { badArgument, requireNumber } from '../src/matcher/arguments/plain-arguments';
import { requireMatcher } from '../src/matcher/arguments/require-matcher';
import type { Matcher } from '../src/matcher/matcher';
import type { ExpectedFor, MatcherFor } from '../src/matcher/types/matcher-for';
import { asEntryPoint, refusal } from '../src/shared/refusal';
import { silence } from '../src/value/silence';
import { brandOf } from '../src/value/type-of';
import { observerFor, type StreamPlan } from './streams/read-stream';
import { sourceFor } from './streams/source-for';
import type { MaybeStream, StreamItem } from './streams/stream-item';
import { wait } from './waiting/wait';
import { requireTime, requireWaitOptions, type WaitOptions } from './waiting/wait-options';

/**
 * The options of {@link streamThat}. At most one of `take`, `until` and `error` may be given.
 *
 * @inline
 */
export interface StreamOptions<Until = unknown, Failure = unknown> extends WaitOptions {
  /** Stops after this many items. */
  take?: number;
  /** Stops at the first item that matches this value or matcher. That item is included. */
  until?: Until;
  /** The stream must end with such an error: a class, a matcher, or a value for it to equal. */
  error?: Failure;
  /** How long to read, in milliseconds. The default is 1000, or what {@link configure} set. */
  timeout?: number;
}

/**
 * Reads a stream, gives the array of its items to a matcher, and resolves to that array. It subscribes before it
 * returns, and lets go of the source however it ends. An error in the stream fails it. Always `await` it.
 *
 * @param source - An async iterable, a Node stream, a web `ReadableStream` or an Observable.
 * @param matcher - A matcher of the array of items.
 * @param options - One of `take`, a number of items; `until`, a value or a matcher for the last item; and `error`, what
 * the stream must fail with. Also `timeout` (1000) in milliseconds, `signal` and `reason`.
 * @example
 * ```ts
 * async function* count(limit: number) {
 *   for (let next = 1; next <= limit; next++) yield next;
 * }
 * await streamThat(count(Infinity), containsExactly(1, 2, 3), { take: 3 });
 * await streamThat(count(3), everyItem(lessThan(3))); // fails: [2] was <3>, expected a number less than <3>
 * ```
 */
export function streamThat<S, T = never, const Until = never, Failure = unknown>(
  source: MaybeStream<S>,
  matcher: MatcherFor<StreamItem<S>[], T>,
  options?: StreamOptions<ExpectedFor<StreamItem<S>, Until>, ExpectedError<Failure>>,
): Promise<StreamItem<S>[]>;
export async function streamThat(
  stream: unknown,
  matcher: Matcher,
  options: StreamOptions = {},
): Promise<unknown[]> {
  const { plan, source } = asEntryPoint(streamThat, () => {
    silence(stream);
    return { plan: planFor(matcher, options), source: sourceFor(stream) };
  });
  let released: Promise<void> | undefined;
  const release = (): Promise<void> => (released ??= (async () => source.release())());
  try {
    const items = await wait<unknown[]>(streamThat, options, (control) => {
      source.start(observerFor(plan, control));
      control.onEnd(() => void silence(release()));
    });
    await release();
    return items;
  } catch (error) {
    // As in a `for await` loop, the first error outranks one from the clean-up.
    await release().catch(() => undefined);
    throw error;
  }
}

function planFor(matcher: unknown, options: StreamOptions): StreamPlan {
  requireMatcher('streamThat', matcher);
  requireWaitOptions('streamThat', options, ['take', 'until', 'error', 'timeout']);
  const { take, until, error } = options;
  if ([take, until, error].filter((option) => option !== undefined).length > 1) {
    throw refusal('streamThat() takes only one of take, until and error. Each says where the stream ends.');
  }
  if (take !== undefined) {
    requireNumber(
      'streamThat',
      'a whole number of 1 or more for take',
      take,
      (count) => count >= 1 && count % 1 === 0,
    );
  }
  if (typeof error === 'string' || brandOf(error) === 'RegExp') {
    throw badArgument('streamThat', 'a class for error, or a matcher such as hasMessage(…)', error);
  }
  return {
    matcher,
    take,
    until: until === undefined ? undefined : operand('streamThat', until),
    error: error === undefined ? undefined : errorMatcher('streamThat', [error], 1),
    timeout: requireTime('streamThat', 'timeout', options.timeout ?? settings.timeout),
  };
}
