import { blame } from '../../src/description/findings/cause';
import { type LazyPhrase, type Phrase, phrase } from '../../src/description/phrase';
import {
  descriptionOf,
  print,
  showActual,
  showContext,
  showExpected,
} from '../../src/description/printing/print';
import { badArgument } from '../../src/matcher/arguments/plain-arguments';
import { bareFunction } from '../../src/matcher/arguments/require-matcher';
import { toMatcher } from '../../src/matcher/as-matcher';
import { isMatcher, type Matcher } from '../../src/matcher/matcher';
import type { Primitive } from '../../src/matcher/types/limits';
import { refusal } from '../../src/shared/refusal';
import { hasMethod } from '../../src/value/probe';
import { type EventType, listenerFor } from './listen';
import type { Wait } from './wait';

/** A value or a matcher for an event of the type `T`. An emitter's event may equal any value, but a function is a mistake. */
export type ExpectedEvent<T, Proven = unknown> =
  | Matcher<T, Proven>
  | Matcher<never, Proven>
  | (unknown extends T ? Primitive | Readonly<Record<string, unknown>> | (object & { call?: undefined }) : T);

/** What the two assertions about events have in common, once their arguments are checked. */
export interface EventWait {
  readonly matcher: Matcher | undefined;
  /** Listens for the events, and ends the wait at one of the faults. */
  readonly listen: (control: Wait<never>, heard: (event: unknown) => void) => void;
  /** The "Expected:" line. */
  readonly expected: LazyPhrase;
}

/** `expectation` makes the "Expected:" line from the words for the event. */
export function eventWait(
  caller: string,
  source: unknown,
  type: EventType,
  { matching, failOn }: { matching?: unknown; failOn?: EventType | readonly EventType[] },
  expectation: (event: Phrase) => Phrase,
): EventWait {
  const listen = listenerFor(caller, source);
  const faults = new Set(failOn === undefined ? [] : [failOn].flat());
  for (const name of [type, ...faults]) {
    if (typeof name !== 'string' && typeof name !== 'symbol') {
      throw badArgument(caller, "an event's name", name);
    }
  }
  if (faults.has(type)) throw refusal(`${caller}() waits for ${print(type)}. Take it out of failOn.`);
  // With no listener, an emitter would throw its error at whoever emits it, far from the test.
  const toleratesAll = failOn !== undefined && faults.size === 0;
  if (hasMethod(source, 'emit') && type !== 'error' && !toleratesAll) faults.add('error');
  if (typeof matching === 'function' && !isMatcher(matching)) throw bareFunction(caller, matching);
  const matcher = matching === undefined ? undefined : toMatcher(matching);
  const expected = (): Phrase =>
    expectation(
      phrase`event ${showExpected(type)}${matcher ? phrase` that is ${descriptionOf(matcher)}` : ''}`,
    );
  return {
    matcher,
    expected,
    listen(control, heard) {
      for (const fault of faults) {
        listen(control, fault, (event) =>
          control.fail(expected(), (report) => {
            blame(report, event);
            report.add(
              () =>
                phrase`the event ${showContext(fault)} came after ${control.elapsed()} ms: ${showActual(event)}`,
            );
          }),
        );
      }
      listen(control, type, heard);
    },
  };
}
