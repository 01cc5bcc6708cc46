import { textOf } from '../phrase';
import { isIdentifier, literal } from '../printing/printer';
import { windowWidth } from '../settings';
import { escape } from '../text';

/** A key, an index, or a function that gives the text of some other step if it is shown. */
export type Step = PropertyKey | (() => string) | EntryStep;

interface EntryStep {
  (): string;
  keyText(): string;
  /** The step of a released copy has none. */
  readonly key?: unknown;
}

export interface Path {
  readonly parent: Path | undefined;
  readonly step: Step;
}

/** A step to a value that is worked out rather than stored, such as `(thrown)`. */
export function derivedStep(name: string): Step {
  return () => `(${escape(name)})`;
}

export function entryStep(key: unknown): Step {
  const step = (): string => `.get(${step.keyText()})`;
  step.keyText = (): string => textOf(literal(key, 60));
  step.key = key;
  return step;
}

/** The key that a step leads to. A step that is no key and no entry stands for itself. */
export function keyOfStep(step: Step): unknown {
  return typeof step === 'function' && 'key' in step ? step.key : step;
}

export function stepText(step: Step): string {
  if (typeof step === 'function') return step();
  return isIdentifier(step) ? `.${step}` : `[${textOf(literal(step, windowWidth()))}]`;
}

/** The whole path, unless it would crowd out the message: then its two ends. */
export function pathText(path: Path | undefined): string {
  const steps: Step[] = [];
  for (let at = path; at; at = at.parent) steps.push(at.step);
  let [head, tail, first, last] = ['', '', steps.length - 1, 0];
  const width = windowWidth() * (steps.length > 500 ? 1 : 8);
  while (last <= first && head.length + tail.length < width) {
    if (head.length < tail.length) head += stepText(steps[first--]);
    else tail = stepText(steps[last++]) + tail;
  }
  return last > first ? head + tail : `${head}…(${first - last + 1} more steps)…${tail}`;
}

/** The step with which `path` goes on from `start`, which it begins with. */
export function stepAfter(start: Path, path: Path | undefined): Step | undefined {
  let at = path;
  while (at && at.parent !== start) at = at.parent;
  return at?.step;
}
